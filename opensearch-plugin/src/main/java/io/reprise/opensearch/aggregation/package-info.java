/** The aggregations {@code reprise_top_pairs} and {@code reprise_spacing}. */
@NullMarked
package io.reprise.opensearch.aggregation;

import org.jspecify.annotations.NullMarked;
