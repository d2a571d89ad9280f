/** The counts at {@code /_plugins/_reprise/stats}. */
@NullMarked
package io.reprise.opensearch.stats;

import org.jspecify.annotations.NullMarked;
