/** The heap that builds and searches may take on a node. */
@NullMarked
package io.reprise.opensearch.breaker;

import org.jspecify.annotations.NullMarked;
