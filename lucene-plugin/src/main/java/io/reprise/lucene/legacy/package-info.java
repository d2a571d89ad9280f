/** What only the indexes of earlier formats need. */
@NullMarked
package io.reprise.lucene.legacy;

import org.jspecify.annotations.NullMarked;
