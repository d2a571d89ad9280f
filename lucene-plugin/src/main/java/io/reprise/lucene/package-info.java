/**
 * Finds where a pattern comes back in the documents of a Lucene index: write a {@link
 * io.reprise.lucene.RepriseField} through a {@link io.reprise.lucene.RepriseCodec}, and search with
 * a {@link io.reprise.lucene.ConsecutiveOccurrenceQuery}.
 */
@NullMarked
package io.reprise.lucene;

import org.jspecify.annotations.NullMarked;
