/** The command line, for build tools that start Java themselves. */
@NullMarked
package org.doccov.cli;

import org.jspecify.annotations.NullMarked;
