/** Lists the groups of names in C and C++ files for {@code doccov init}. */
@NullMarked
package org.doccov.internal.extractors.code.c.discovery;

import org.jspecify.annotations.NullMarked;
