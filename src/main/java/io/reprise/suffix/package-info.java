/** The text and its suffixes: sorting, the suffix tree's frequent top, and pattern search. */
@NullMarked
package io.reprise.suffix;

import org.jspecify.annotations.NullMarked;
