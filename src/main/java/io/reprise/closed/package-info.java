/**
 * All closed substrings of a text, as one suffix-tree path for each pair (the paper's section 6).
 */
@NullMarked
package io.reprise.closed;

import org.jspecify.annotations.NullMarked;
