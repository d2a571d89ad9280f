/** The pairs that a node gathers from the shards, and their heap. */
@NullMarked
package io.reprise.opensearch.coordinator;

import org.jspecify.annotations.NullMarked;
