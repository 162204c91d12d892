package org.doccov.internal.report.sarif;

import java.io.IOException;
import java.io.Writer;
import org.doccov.api.Report;
import org.doccov.internal.report.common.GithubCheckout;
import org.doccov.internal.report.common.JsonTrees;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportShapes;
import org.doccov.internal.report.common.ReportWriter;

/** A log in SARIF 2.1.0. */
public final class SarifReport implements ReportWriter {
  @Override
  public void write(Report report, ReportContext context, Writer out) throws IOException {
    JsonTrees.write(new SarifLog(GithubCheckout.of(context)).of(report), out);
  }

  @Override
  public boolean recognizes(String text) {
    return ReportShapes.startsWith(text, "\\{.*\"driver\":\\s*\\{\\s*\"name\":\\s*\"doccov\"");
  }
}
