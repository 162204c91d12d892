/** Finds the file-scope declarations among tokens, without knowing the macros of other files. */
@NullMarked
package org.doccov.internal.extractors.code.c.declarations;

import org.jspecify.annotations.NullMarked;
