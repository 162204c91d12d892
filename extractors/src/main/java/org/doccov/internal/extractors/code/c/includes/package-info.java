/** Finds the files of a project that an {@code #include} names, without a build's search path. */
@NullMarked
package org.doccov.internal.extractors.code.c.includes;

import org.jspecify.annotations.NullMarked;
