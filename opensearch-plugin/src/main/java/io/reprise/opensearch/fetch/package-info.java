/** What a hit shows of its text. */
@NullMarked
package io.reprise.opensearch.fetch;

import org.jspecify.annotations.NullMarked;
