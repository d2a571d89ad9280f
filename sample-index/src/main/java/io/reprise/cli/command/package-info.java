/** The commands and their options. Each one checks what was typed, calls the library and prints. */
@NullMarked
package io.reprise.cli.command;

import org.jspecify.annotations.NullMarked;
