/** Implements the public calls on one document of a volume. */
@NullMarked
package io.reprise.text;

import org.jspecify.annotations.NullMarked;
