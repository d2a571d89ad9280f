/** Packed integers that are read in place, and the few primitives that Lucene lacks. */
@NullMarked
package io.reprise.succinct;

import org.jspecify.annotations.NullMarked;
