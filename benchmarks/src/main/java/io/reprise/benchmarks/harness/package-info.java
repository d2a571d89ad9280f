/** Timing, checking that contenders agree, and writing tables. */
@NullMarked
package io.reprise.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
