/** The stored form of a text, and the choice of route for a request. Not public API. */
@NullMarked
package io.reprise.internal;

import org.jspecify.annotations.NullMarked;
