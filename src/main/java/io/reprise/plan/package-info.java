/** Picks the route to a pattern's occurrences. The whole cost model is here. */
@NullMarked
package io.reprise.plan;

import org.jspecify.annotations.NullMarked;
