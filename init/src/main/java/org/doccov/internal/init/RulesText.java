package org.doccov.internal.init;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes the rules that {@code init} proposes. */
final class RulesText {
  private static final String OPENING =
      """
      # Rules for doccov. 'doccov check' compares the code and the docs of each class below.
      # 'doccov list' shows what each source sees, and 'doccov baseline' accepts today's findings.
      version: 1""";

  private static final String TEMPLATE =
      """
      # Fill in one class and remove its comment signs. 'doccov presets' lists ready sources.
      classes:
      #  - name: functions
      #    code: {extractor: c, files: ['include/*.h']}
      #    docs: {extractor: texinfo, files: [doc/manual.texi]}
      #  - name: options
      #    code: {preset: picocli, files: ['src/main/java/**/*.java']}
      #    docs: {preset: markdown-options, files: [README.md]}
      #  - name: settings
      #    code: {extractor: regex, files: ['src/*'], pattern: 'setting\\("([\\w.]+)"'}
      #    docs: {extractor: markdown, files: [README.md], select: table-cell}""";

  private final ProjectFiles project;
  private final List<String> lines = new ArrayList<>();

  private RulesText(ProjectFiles project) {
    this.project = project;
  }

  static String of(ProjectFiles project, List<String> texinfoSection, List<ProposedClass> classes) {
    RulesText text = new RulesText(project);
    text.lines.add(OPENING);
    text.lines.addAll(texinfoSection);
    text.lines.add(classes.isEmpty() ? TEMPLATE : "classes:");
    classes.forEach(text::addClass);
    return String.join("\n", text.lines).stripTrailing() + "\n";
  }

  private void addClass(ProposedClass proposed) {
    Pairing pairing = proposed.pairing();
    lines.add("  - name: " + Draft.yaml(pairing.name()));
    addSide("code", pairing.code());
    addSide("docs", pairing.docs());
    if (proposed.docsAreWider()) {
      lines.add(
          "    # The docs side also yields names that belong to other things. Narrow it, then remove this line.");
      lines.add("    severity: {nonexistent: 'off'}");
    }
    if (!proposed.mentioned().isEmpty()
        || !proposed.elsewhere().isEmpty()
        || !pairing.foreign().isEmpty()) {
      lines.add("    ignore:");
      addIgnored("These seem to belong to other programs, or to the system.", pairing.foreign());
      addIgnored(
          "The docs mention these without giving them an entry. Remove a line to demand one.",
          proposed.mentioned());
      addIgnored(
          "These documented names are topics, or are in the code where the code side does not look.",
          proposed.elsewhere());
    }
    lines.add("");
  }

  private void addSide(String side, List<Probe.Found> sources) {
    lines.add("    " + side + ":");
    for (Probe.Found source : sources) {
      List<String> keys = source.draft().lines(FileGlobs.of(project, source.draft().files()));
      for (int i = 0; i < keys.size(); i++) {
        lines.add("      " + (sources.size() == 1 ? "" : i == 0 ? "- " : "  ") + keys.get(i));
      }
    }
  }

  private void addIgnored(String reason, Set<String> ids) {
    if (!ids.isEmpty()) {
      lines.add("      # " + reason);
      ids.forEach(id -> lines.add("      - " + Draft.yaml(id.replaceAll("[*?\\[{]", "[$0]"))));
    }
  }
}
