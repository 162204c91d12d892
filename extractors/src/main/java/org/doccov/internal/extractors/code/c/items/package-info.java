/** Turns what the scanners find into items, as the keys of a source ask. */
@NullMarked
package org.doccov.internal.extractors.code.c.items;

import org.jspecify.annotations.NullMarked;
