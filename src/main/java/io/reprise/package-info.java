/**
 * Finds where a pattern comes back in a text: build a {@link io.reprise.TextIndex} and give it a
 * {@link io.reprise.PairRequest}.
 */
@NullMarked
package io.reprise;

import org.jspecify.annotations.NullMarked;
