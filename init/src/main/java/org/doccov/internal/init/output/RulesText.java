package org.doccov.internal.init.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.doccov.internal.init.draft.ClassDraft;
import org.doccov.internal.init.project.FileGlobs;
import org.doccov.internal.init.project.ProjectFiles;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.text.Printable;
import org.doccov.spi.NameGroup;

/** Writes the rules that {@code init} proposes. */
public final class RulesText {
  private static final String OPENING =
      """
      # Rules for doccov. 'doccov check' compares the code and the docs of each class below.
      # 'doccov list' shows what each source sees, and 'doccov baseline' accepts today's findings.
      # 'doccov init --update' adds classes for new lists, and names the lists that stay unchecked.
      version: 1
      """;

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
      #    docs: {extractor: markdown, files: [README.md], select: table-cell}
      """;

  private static final Map<String, String> WHY =
      Map.of(
          "aliases",
          "One documented spelling of a name is enough.",
          "ignore-case",
          "The code takes these names in any letter case.",
          "compare",
          "Also compared, where both sides give them.",
          "mentions",
          "Names in the prose and examples must exist too.",
          "min-items",
          "Only the documented names are checked.");

  private static final int SOURCE_INDENT = 8;

  private final SourceGlobs files;

  public RulesText(ProjectFiles project, Path root) {
    this.files = new SourceGlobs(project, root);
  }

  public String of(Map<String, Map<String, Object>> sections, List<ClassDraft> classes) {
    return OPENING
        + sections(sections)
        + (classes.isEmpty() ? TEMPLATE : "classes:\n" + classes(classes, 2));
  }

  static String sections(Map<String, Map<String, Object>> sections) {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (name, keys) -> {
          text.append(
                  "# So that the manuals can be read in an unbuilt checkout. If a generated file holds entries, build it before you check.\n")
              .append(name)
              .append(":\n");
          YamlText.block(keys, 2).forEach(line -> text.append("  ").append(line).append('\n'));
        });
    return text.toString();
  }

  /** Elements of {@code classes}, each with its dash at an indentation. */
  String classes(List<ClassDraft> classes, int indent) {
    return classes.stream()
        .map(
            draft ->
                linesOf(draft).stream()
                    .map(line -> " ".repeat(indent) + line + "\n")
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  private List<String> linesOf(ClassDraft draft) {
    List<String> lines = new ArrayList<>(List.of("- name: " + YamlText.flow(draft.name())));
    addSide("code", draft.code(), lines);
    addSide("docs", draft.docs(), lines);
    draft
        .keys()
        .forEach(
            (key, value) -> {
              if (key.equals(RuleKeys.IGNORE.name()) || key.equals(RuleKeys.REVIEW.name())) {
                addNames(key, draft.byReason(key), lines);
              } else {
                lines.add("  " + key + ": " + YamlText.flow(value) + "    # " + WHY.get(key));
              }
            });
    return lines;
  }

  private static void addNames(String key, Map<String, List<String>> byReason, List<String> lines) {
    lines.add(
        "  "
            + key
            + ": ["
            + (key.equals(RuleKeys.REVIEW.name())
                ? "    # Delete a name if it is drift, else move it to 'ignore'."
                : ""));
    byReason.forEach(
        (reason, names) -> {
          lines.add("    # " + Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
          StringBuilder line = new StringBuilder();
          for (String name : names) {
            String element = " " + YamlText.flow(name) + ",";
            if (!line.isEmpty()
                && SOURCE_INDENT + line.length() + element.length() > YamlText.WIDTH) {
              lines.add("   " + line);
              line.setLength(0);
            }
            line.append(element);
          }
          lines.add("   " + line);
        });
    lines.add("    ]");
  }

  private void addSide(String side, List<TrialRuns.Result> sources, List<String> lines) {
    lines.add("  " + side + ":");
    for (TrialRuns.Result source : sources) {
      if (!source.draft().comment().isEmpty()) {
        lines.add("    # " + Printable.line(source.draft().comment()));
      }
      Map<String, Object> keys = keysOf(source.draft());
      String flow = YamlText.flow(keys);
      List<String> block =
          SOURCE_INDENT + flow.length() <= YamlText.WIDTH
              ? List.of(flow)
              : YamlText.block(keys, SOURCE_INDENT);
      for (int i = 0; i < block.size(); i++) {
        lines.add((i == 0 ? "    - " : "      ") + block.get(i));
      }
    }
  }

  /** The reader, then the files, then the rest. */
  private Map<String, Object> keysOf(SourceDraft source) {
    Map<String, Object> keys =
        NameGroup.keys(
            source.keys().containsKey("preset") ? "preset" : "extractor", source.reader());
    FileGlobs globs = files.of(source);
    if (!globs.files().isEmpty()) {
      keys.put("files", globs.files());
    }
    if (!globs.exclude().isEmpty()) {
      keys.put("exclude", globs.exclude());
    }
    keys.putAll(source.keys());
    return keys;
  }

  /** As in "c in include/*.h". */
  String describe(SourceDraft source) {
    List<String> globs = files.of(source).files();
    return globs.isEmpty()
        ? source.reader()
        : source.reader()
            + " in "
            + globs.get(0)
            + (globs.size() > 1 ? " and " + (globs.size() - 1) + " more" : "");
  }
}
