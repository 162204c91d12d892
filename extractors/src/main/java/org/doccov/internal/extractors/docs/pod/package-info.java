/** Reads POD, the markup of Perl's manuals. */
@NullMarked
package org.doccov.internal.extractors.docs.pod;

import org.jspecify.annotations.NullMarked;
