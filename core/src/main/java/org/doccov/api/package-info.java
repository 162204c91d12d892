/**
 * The result of a check, as programs read it. Later releases may add components to the records
 * here, so only the constructor of {@link org.doccov.api.Location} is promised.
 */
@NullMarked
package org.doccov.api;

import org.jspecify.annotations.NullMarked;
