/** The types of C functions, and how a documented one differs from the declared one. */
@NullMarked
package org.doccov.internal.extractors.code.c.types;

import org.jspecify.annotations.NullMarked;
