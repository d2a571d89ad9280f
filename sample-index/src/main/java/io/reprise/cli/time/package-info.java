/**
 * Recognises how a log spells its timestamps, reads them, and measures between them.
 *
 * <p>{@link io.reprise.cli.time.TimeFormat} is the way in. A {@code Spelling} reads a timestamp at
 * a given place, an {@code Anchor} says which of a line's timestamps counts, and a {@code Reading}
 * adds the parts that stand in fields of their own. {@code Recognizer} chooses a reading from a
 * sample of lines, and {@code Doubts} checks it against them. {@code LineTimes} applies it to a
 * text, and hands the lines that it does not fit to {@code OtherLines}. A refusal gets its {@code
 * --time-format} from {@code FormatAdvice}. {@code Timeline} holds the arithmetic.
 */
@NullMarked
package io.reprise.cli.time;

import org.jspecify.annotations.NullMarked;
