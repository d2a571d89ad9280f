/** The sections of docs/performance.md and benchmarks/grids, one class each. */
@NullMarked
package io.reprise.benchmarks;

import org.jspecify.annotations.NullMarked;
