/**
 * The OpenSearch plugin: a field type, a query, a fetch phase and two aggregations over {@code
 * io.reprise.lucene}. Its interface is the REST syntax, not these classes.
 */
@NullMarked
package io.reprise.opensearch;

import org.jspecify.annotations.NullMarked;
