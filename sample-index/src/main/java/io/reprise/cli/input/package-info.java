/**
 * Reads what users hand to the command line: documents, BED regions, ranges and patterns.
 *
 * <p>Every file passes through the same stages, each of which streams: {@code Unpacker} takes off
 * compression, {@code Decoder} turns bytes into characters, {@code Formats} tells what they are,
 * and a parser cuts them into documents or regions. Any stage refuses with an {@link
 * io.reprise.cli.input.InputException}.
 */
@NullMarked
package io.reprise.cli.input;

import org.jspecify.annotations.NullMarked;
