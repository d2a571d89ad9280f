/** Queries over many documents, and the DNA options, in bounded memory. */
@NullMarked
package io.reprise.cli.search;

import org.jspecify.annotations.NullMarked;
