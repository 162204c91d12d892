package org.doccov.internal.report.common;

import java.io.IOException;
import java.io.Writer;
import org.doccov.api.Report;

/** Writes a report in one format. It never changes what the report says. */
public interface ReportWriter {
  void write(Report report, ReportContext context, Writer out) throws IOException;

  /** Whether a whole text is a report in this format. A manual that only quotes one is not. */
  boolean recognizes(String text);
}
