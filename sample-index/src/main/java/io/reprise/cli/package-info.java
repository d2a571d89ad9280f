/** The commands and their options. */
@NullMarked
package io.reprise.cli;

import org.jspecify.annotations.NullMarked;
