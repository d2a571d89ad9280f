/** Finds a motif's occurrences in a whole volume, as a cursor that is pulled. */
@NullMarked
package io.reprise.match;

import org.jspecify.annotations.NullMarked;
