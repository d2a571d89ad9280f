package io.reprise.cli.search;

/** A pair in a document, from 0. Across a circle's origin, second is less than first. */
public record Hit(int doc, int first, int second, int distance) {}
