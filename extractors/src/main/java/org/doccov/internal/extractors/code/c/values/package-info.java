/** Finds the literals in the tables and the calls of C code. */
@NullMarked
package org.doccov.internal.extractors.code.c.values;

import org.jspecify.annotations.NullMarked;
