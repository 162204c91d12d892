package org.doccov.internal.texinfo.editorial;

import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.EditorialFinding;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.spi.InputFile;

/** Runs the editorial checks. */
public final class Editorial {
  private Editorial() {}

  /** The findings, each once, ordered by check and then by place. */
  public static List<EditorialFinding> check(
      Manuals manuals, List<InputFile> files, EditorialSettings settings) {
    throw new DoccovException("the editorial checks are not built yet");
  }
}
