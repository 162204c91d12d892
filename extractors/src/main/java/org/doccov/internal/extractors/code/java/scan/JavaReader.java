package org.doccov.internal.extractors.code.java.scan;

import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.SourceText;

/** Turns a file into its model. */
public interface JavaReader {
  /** Tells that files are about to be read. */
  default void prepare() {}

  JavaFile read(SourceText text, ParseScope parseScope);
}
