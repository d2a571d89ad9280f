package io.reprise.opensearch.request;

import io.reprise.PairRequest;

/**
 * What a query or an aggregation asks about a field.
 *
 * @param request the pairs
 * @param matches whether each is to show the text of its two occurrences
 */
public record Question(PairRequest request, boolean matches) {}
