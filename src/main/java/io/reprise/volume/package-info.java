/** What a search reads: one stretch of text, its structures, and where its documents end. */
@NullMarked
package io.reprise.volume;

import org.jspecify.annotations.NullMarked;
