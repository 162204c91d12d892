package org.doccov.internal.extractors.java;

import org.doccov.spi.SourceText;

/** Turns a file into its outline. */
interface JavaReader {
  /** Tells that files are about to be read. */
  default void prepare() {}

  JavaFile read(SourceText text, Needs needs);
}
