/** The paper's two stabbing problems on weighted segments. Knows nothing of strings. */
@NullMarked
package io.reprise.geometry;

import org.jspecify.annotations.NullMarked;
