/** Explains an answer that is empty, or that may not be the one that the user meant. */
@NullMarked
package io.reprise.cli.hint;

import org.jspecify.annotations.NullMarked;
