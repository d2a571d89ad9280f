package io.reprise.lucene;

import io.reprise.Pair;

/**
 * A pair, and the document that it lies in.
 *
 * @param doc the document's number in the searcher's reader, as in {@code ScoreDoc.doc}
 * @param pair the positions in that document's text
 */
public record DocPair(int doc, Pair pair) {}
