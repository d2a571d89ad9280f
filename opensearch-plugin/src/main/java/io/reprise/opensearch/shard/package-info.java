/** A search while it runs on one shard: what it holds, and how it stops. */
@NullMarked
package io.reprise.opensearch.shard;

import org.jspecify.annotations.NullMarked;
