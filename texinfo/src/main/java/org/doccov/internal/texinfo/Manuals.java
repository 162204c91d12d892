package org.doccov.internal.texinfo;

import java.nio.charset.Charset;
import org.doccov.api.DoccovException;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/** The manuals of one run, each expanded once. Extractors get it from {@code Source.service}. */
public record Manuals(Workspace workspace, TexinfoSettings settings) {
  /**
   * The manual as {@code makeinfo -E} prints it, less macro definitions, with each line's origin.
   */
  public Lines expandedLines(InputFile file, @Nullable Charset encoding) {
    throw new DoccovException("the Texinfo reader is not built yet");
  }
}
