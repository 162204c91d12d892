/** Finds the literals in the tables and the calls of C code. */
@NullMarked
package org.doccov.internal.extractors.c.values;

import org.jspecify.annotations.NullMarked;
