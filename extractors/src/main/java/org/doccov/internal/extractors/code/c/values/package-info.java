/** Finds the tables, calls and constants of C and C++ code, and works out their values. */
@NullMarked
package org.doccov.internal.extractors.code.c.values;

import org.jspecify.annotations.NullMarked;
