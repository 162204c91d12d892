/** What an extractor implements, and what doccov hands to it. */
@NullMarked
package org.doccov.spi;

import org.jspecify.annotations.NullMarked;
