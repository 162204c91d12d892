/** Turns C text into tokens: the lexer, and a preprocessor that reads every live branch. */
@NullMarked
package org.doccov.internal.extractors.code.c.scan;

import org.jspecify.annotations.NullMarked;
