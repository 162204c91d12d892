package org.doccov.spi;

import java.nio.file.Path;

/**
 * A file to read.
 *
 * @param path absolute
 * @param name as reports show it: relative to the root, with forward slashes
 */
public record InputFile(Path path, String name) {}
