package org.doccov.internal.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.doccov.api.DoccovException;
import org.doccov.api.Report;
import org.doccov.internal.report.badge.BadgeReport;
import org.doccov.internal.report.common.ReportContext;
import org.doccov.internal.report.common.ReportWriter;
import org.doccov.internal.report.github.GithubReport;
import org.doccov.internal.report.html.HtmlReport;
import org.doccov.internal.report.json.JsonReport;
import org.doccov.internal.report.junit.JunitReport;
import org.doccov.internal.report.markdown.MarkdownReport;
import org.doccov.internal.report.sarif.SarifReport;
import org.doccov.internal.report.text.TextReport;
import org.doccov.internal.text.Spelling;

/** The formats of a report. */
public enum ReportFormat {
  TEXT,
  JSON,
  SARIF,
  JUNIT,
  GITHUB,
  MARKDOWN,
  HTML,
  BADGE;

  /** The word that {@code --format} takes. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (ReportFormat format : values()) {
      keys.add(format.key());
    }
    return keys;
  }

  public static ReportFormat named(String key) {
    int index = keys().indexOf(key);
    if (index < 0) {
      throw new DoccovException(
          "unknown format '"
              + key
              + "' (the formats are "
              + String.join(", ", keys())
              + ")"
              + Spelling.didYouMean(key, keys()));
    }
    return values()[index];
  }

  public void write(Report report, ReportContext context, Writer out) throws IOException {
    writer().write(report, context, out);
  }

  public String render(Report report, ReportContext context) {
    StringWriter out = new StringWriter();
    try {
      write(report, context, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  boolean recognizes(String text) {
    return writer().recognizes(text);
  }

  private ReportWriter writer() {
    return switch (this) {
      case TEXT -> new TextReport();
      case JSON -> new JsonReport();
      case SARIF -> new SarifReport();
      case JUNIT -> new JunitReport();
      case GITHUB -> new GithubReport();
      case MARKDOWN -> new MarkdownReport();
      case HTML -> new HtmlReport();
      case BADGE -> new BadgeReport();
    };
  }
}
