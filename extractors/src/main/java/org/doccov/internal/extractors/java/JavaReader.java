package org.doccov.internal.extractors.java;

import org.doccov.spi.SourceText;

/** Turns a file into its outline. */
interface JavaReader {
  JavaFile read(SourceText text, Needs needs);
}
