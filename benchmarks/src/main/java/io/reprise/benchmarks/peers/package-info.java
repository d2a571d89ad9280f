/** The other ways to get the same answers. */
@NullMarked
package io.reprise.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
