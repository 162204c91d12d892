/** The entry point of the Java API. */
@NullMarked
package org.doccov;

import org.jspecify.annotations.NullMarked;
