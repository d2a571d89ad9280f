/** The heavy-path decomposition, and the sweep that turns a path into segments. */
@NullMarked
package io.reprise.heavypath;

import org.jspecify.annotations.NullMarked;
