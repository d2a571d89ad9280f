/** Turns occurrences into pairs, and those into an answer: in order, or counted. */
@NullMarked
package io.reprise.pair;

import org.jspecify.annotations.NullMarked;
