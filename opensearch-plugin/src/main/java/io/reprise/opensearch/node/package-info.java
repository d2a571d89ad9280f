/** The throw-away node of {@code run-node}. It is not part of the plugin's jar. */
@NullMarked
package io.reprise.opensearch.node;

import org.jspecify.annotations.NullMarked;
