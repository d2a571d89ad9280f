/** The field type, and the codec that stores it. */
@NullMarked
package io.reprise.opensearch.mapper;

import org.jspecify.annotations.NullMarked;
