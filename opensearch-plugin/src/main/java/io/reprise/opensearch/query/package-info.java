/** The {@code consecutive_occurrence} query. */
@NullMarked
package io.reprise.opensearch.query;

import org.jspecify.annotations.NullMarked;
