/**
 * Reads C++, Go, JavaScript, Python, Rust and TypeScript with tree-sitter. A table for each
 * language gives its nodes their roles, and all other code works with the roles.
 */
@NullMarked
package org.doccov.internal.extractors.code.treesitter;

import org.jspecify.annotations.NullMarked;
