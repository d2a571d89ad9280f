/** A request for pairs as JSON and on the wire, which the query and the aggregations share. */
@NullMarked
package io.reprise.opensearch.request;

import org.jspecify.annotations.NullMarked;
