package org.doccov.internal.report;

import java.io.Writer;
import org.doccov.api.DoccovException;
import org.doccov.api.Report;

final class MarkdownReport implements ReportWriter {
  @Override
  public void write(Report report, ReportContext context, Writer out) {
    throw new DoccovException("not built yet");
  }
}
