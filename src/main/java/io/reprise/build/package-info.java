/** Writes what {@code io.reprise.format} reads, within a share of the heap. */
@NullMarked
package io.reprise.build;

import org.jspecify.annotations.NullMarked;
