package org.doccov.internal.imprimatur.checkdocs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.files.FileErrors;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.Printable;

/** Writes a check-docs rule as an entry of {@code classes}, ready to append to a rules file. */
public final class RuleEmitter {
  /** check-docs.sh compares the first word of each line. */
  private static final String FIRST_WORD = "^[^ \\t]+";

  private final Path folder;
  private final Workspace rules;
  private final List<String> lines = new ArrayList<>();

  private RuleEmitter(Path folder) {
    this.folder = folder;
    this.rules = new Workspace(rulesFolder(folder));
  }

  /** Runs nothing. Paths start at the nearest rules file, or else at the given folder. */
  public static List<String> emit(
      CheckDocsArguments call, Path folder, Consumer<Problem> warnings) {
    call.code();
    call.docs();
    ManualCommand manual = new ManualCommand(call);
    for (String option : manual.unmatchedOptions) {
      warnings.accept(
          Problem.of(
              "the class '"
                  + call.className()
                  + "' ignores "
                  + option
                  + ", as conditionals are settled for Info; compare its findings with the rule's"));
    }
    RuleEmitter emitter = new RuleEmitter(folder);
    emitter.lines.add("  - name: " + quoted(call.className()));
    emitter.addSource("code", call.sources(), call.codeScript());
    if (manual.expands) {
      emitter.addSource("docs", manual.files, call.docsScript());
      emitter.addExpansion(manual);
    } else {
      emitter.addSource(
          "docs", manual.files, CheckDocsArguments.DROP_MACROS + ";" + call.docsScript());
    }
    return emitter.lines;
  }

  private static Path rulesFolder(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (RulesFile.in(folder) != null) {
        return folder;
      }
    }
    return start;
  }

  private void addSource(String side, List<String> files, String script) {
    lines.add("    " + side + ":");
    addKey("extractor", "sed");
    addList("files", files.stream().map(this::existingFile).toList());
    addKey("script", quoted(script));
    addKey("pick", quoted(FIRST_WORD));
  }

  private void addExpansion(ManualCommand manual) {
    addKey("expand", "true");
    // makeinfo searches the current folder, but doccov the root. Both search the manual's folder.
    List<String> searched = new ArrayList<>(List.of("."));
    searched.addAll(manual.include);
    List<String> include = folders(searched);
    include.remove(".");
    if (manual.files.size() == 1) {
      include.remove(fromRoot(manual.files.get(0) + "/.."));
    }
    addList("prepend", folders(manual.prepend));
    addList("include", include);
    List<String> flags = new ArrayList<>();
    manual.set.forEach((name, value) -> flags.add(quoted(name) + ": " + quoted(value)));
    if (!flags.isEmpty()) {
      addKey("set", "{" + String.join(", ", flags) + "}");
    }
  }

  private List<String> folders(List<String> paths) {
    return new ArrayList<>(paths.stream().map(this::fromRoot).distinct().toList());
  }

  private String existingFile(String path) {
    if (!Files.isRegularFile(FileErrors.resolve(folder, path))) {
      throw new DoccovException(Problem.in(path, "there is no such file; correct the path"));
    }
    return fromRoot(path);
  }

  private String fromRoot(String path) {
    String name = rules.file(FileErrors.resolve(folder, path)).name();
    return name.isEmpty() ? "." : name;
  }

  private void addList(String key, List<String> values) {
    if (!values.isEmpty()) {
      addKey(
          key,
          values.stream().map(RuleEmitter::quoted).collect(Collectors.joining(", ", "[", "]")));
    }
  }

  private void addKey(String key, String value) {
    lines.add("      " + key + ": " + value);
  }

  /** Single quotes keep a script's backslashes readable, but cannot hold a control character. */
  private static String quoted(String text) {
    if (text.chars().noneMatch(c -> c == '\t' || Printable.isControl((char) c))) {
      return "'" + text.replace("'", "''") + "'";
    }
    StringBuilder escaped = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> escaped.append("\\n");
        case '\t' -> escaped.append("\\t");
        case '\\', '"' -> escaped.append('\\').append(c);
        default -> escaped.append(Printable.line(String.valueOf(c)));
      }
    }
    return escaped.append('"').toString();
  }
}
