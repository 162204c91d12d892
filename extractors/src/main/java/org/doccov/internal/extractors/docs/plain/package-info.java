/** Reads manuals in plain text, by their layout. */
@NullMarked
package org.doccov.internal.extractors.docs.plain;

import org.jspecify.annotations.NullMarked;
