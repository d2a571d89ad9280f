/** Rows, histograms and messages, in which the user's text stays text. */
@NullMarked
package io.reprise.cli.output;

import org.jspecify.annotations.NullMarked;
