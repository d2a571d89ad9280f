/** Where documents live: an index folder, or a file that was read on the spot. */
@NullMarked
package io.reprise.cli.store;

import org.jspecify.annotations.NullMarked;
