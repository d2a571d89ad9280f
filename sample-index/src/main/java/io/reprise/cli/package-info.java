/**
 * The command line. Each of its packages uses only those before it: {@code input} reads files,
 * {@code output} prints, {@code store} holds documents, {@code time} reads timestamps, {@code hint}
 * explains answers, and {@code command} puts them together.
 */
@NullMarked
package io.reprise.cli;

import org.jspecify.annotations.NullMarked;
