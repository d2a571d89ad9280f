/** The sections of docs/performance.md, one class each. */
@NullMarked
package io.reprise.benchmarks;

import org.jspecify.annotations.NullMarked;
