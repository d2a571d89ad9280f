/**
 * The OpenSearch plugin over {@code io.reprise.lucene}. Its interface is the REST syntax, not these
 * classes, which are public only where another of its packages needs them.
 *
 * <p>A package uses only those before it: {@code breaker}, {@code request}, {@code shard}, {@code
 * mapper}, {@code query}, {@code fetch}, {@code aggregation}, {@code coordinator}, {@code stats},
 * and this one, which hands them all to OpenSearch.
 */
@NullMarked
package io.reprise.opensearch;

import org.jspecify.annotations.NullMarked;
