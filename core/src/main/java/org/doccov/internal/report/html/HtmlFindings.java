package org.doccov.internal.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doccov.api.Location;
import org.doccov.api.Mismatch;
import org.doccov.internal.report.common.FindingView;
import org.doccov.internal.report.common.ReportSection;
import org.doccov.internal.report.common.XmlEscaper;

/**
 * The findings of the HTML page, with their filters. Every finding is in the markup, so the page is
 * whole without its script; report.js only chooses which are shown.
 */
final class HtmlFindings {
  private final List<ReportSection> sections;
  private final SourceExcerpts excerpts;
  private final Writer out;
  private int placesLeft = SourceExcerpts.MAX_PLACES;

  HtmlFindings(List<ReportSection> sections, SourceExcerpts excerpts, Writer out) {
    this.sections = sections;
    this.excerpts = excerpts;
    this.out = out;
  }

  void write() throws IOException {
    out.write("<h2 id=\"findings\">Findings</h2>\n");
    filters();
    out.write("<p id=\"count\" class=\"quiet\" role=\"status\"></p>\n");
    out.write("<div id=\"list\" class=\"card\">\n");
    for (int group = 0; group < sections.size(); group++) {
      String name = XmlEscaper.escape(sections.get(group).name());
      for (FindingView finding : sections.get(group).findings()) {
        finding(group, name, finding);
      }
    }
    out.write("</div>\n<button id=\"more\" class=\"needs-script\" hidden>Show more</button>\n");
    if (placesLeft < 0) {
      out.write("<p class=\"quiet\">Only the first " + SourceExcerpts.MAX_PLACES);
      out.write(" places have source excerpts.</p>\n");
    }
    out.write(
        "<p class=\"quiet needs-script\">Keys: <kbd>/</kbd> searches, <kbd>&darr;</kbd> and <kbd>&uarr;</kbd>"
            + " move, <kbd>Enter</kbd> shows the source, <kbd>Esc</kbd> clears the filters.</p>\n");
  }

  private void filters() throws IOException {
    Map<String, String> groups = new LinkedHashMap<>();
    Map<String, String> kinds = new LinkedHashMap<>();
    Map<String, String> severities = new TreeMap<>();
    for (int group = 0; group < sections.size(); group++) {
      for (FindingView finding : sections.get(group).findings()) {
        groups.put(String.valueOf(group), sections.get(group).name());
        kinds.put(finding.kind(), finding.kind());
        severities.put(finding.severity().key(), finding.severity().key());
      }
    }
    out.write(
        "<div id=\"filters\" class=\"needs-script\" role=\"search\">\n<input id=\"search\""
            + " type=\"search\" aria-label=\"Search the findings\" autocomplete=\"off\""
            + " placeholder=\"Search identifiers, files and messages\">\n");
    menu("group", "Class", "All classes", groups);
    menu("kind", "Kind", "All kinds", kinds);
    menu("severity", "Severity", "All severities", severities);
    out.write("</div>\n");
  }

  private void menu(String id, String label, String all, Map<String, String> choices)
      throws IOException {
    out.write("<select id=\"" + id + "\" aria-label=\"" + label + "\" autocomplete=\"off\">");
    out.write("<option value=\"\">" + all + "</option>");
    for (Map.Entry<String, String> choice : choices.entrySet()) {
      out.write("<option value=\"" + XmlEscaper.escape(choice.getKey()) + "\">");
      out.write(XmlEscaper.escape(choice.getValue()) + "</option>");
    }
    out.write("</select>\n");
  }

  private void finding(int group, String escapedSection, FindingView finding) throws IOException {
    String severity = finding.severity().key();
    String kind = XmlEscaper.escape(finding.kind());
    out.write("<details class=\"finding " + severity + "\" data-group=\"" + group + "\"");
    out.write(" data-kind=\"" + kind + "\" data-severity=\"" + severity + "\"><summary>");
    out.write("<span class=\"pill\">" + severity + "</span><span>" + text(finding));
    Mismatch mismatch = finding.mismatch();
    if (mismatch != null) {
      out.write(HtmlMismatch.of(mismatch));
    }
    out.write("<small>" + escapedSection + " · " + kind + "</small></span>");
    out.write("<span class=\"place\">" + XmlEscaper.escape(finding.place().toString()));
    out.write("</span></summary>");
    List<Location> places = finding.locations();
    for (int i = 0; i < places.size(); i++) {
      boolean wanted = i < ReportSection.PLACES_SHOWN && placesLeft-- > 0;
      SourceExcerpts.Excerpt excerpt = wanted ? excerpts.at(places.get(i)) : null;
      if (excerpt == null || places.size() > 1) {
        out.write("<div class=\"place\">" + XmlEscaper.escape(places.get(i).toString()) + "</div>");
      }
      if (excerpt != null) {
        excerpt(excerpt, places.get(i).line());
      }
    }
    out.write("</details>\n");
  }

  private static String text(FindingView finding) {
    String id = finding.id();
    String text = finding.headline();
    return id != null
        ? "<code>"
            + XmlEscaper.escape(id)
            + "</code>"
            + XmlEscaper.escape(text.substring(id.length()))
        : XmlEscaper.escape(text);
  }

  private void excerpt(SourceExcerpts.Excerpt excerpt, int here) throws IOException {
    out.write("<pre>");
    int number = excerpt.from();
    for (String line : excerpt.lines()) {
      out.write("<span data-line=\"" + number + (number == here ? "\" class=\"here\">" : "\">"));
      out.write(XmlEscaper.escape(line) + "\n</span>");
      number++;
    }
    out.write("</pre>");
  }
}
