package org.doccov.internal.extractors.docs.rst;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.StyledText;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.InputFile;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The files of one document: its includes, and the substitutions that any of them defines. */
final class RstFiles {
  private static final Pattern PRIMARY_DOMAIN =
      Pattern.compile("(?m)^primary_domain *= *['\"](\\w+)['\"]");

  private final Source source;
  private final Outline outline;
  private final DocumentIncludes includes;
  private final WorkBudget budget;
  private final Deque<InputFile> open = new ArrayDeque<>();
  private final Map<String, String> substitutions = new HashMap<>();
  private int substitutionDepth;

  RstFiles(Source source, Outline outline, WorkBudget budget) {
    this.outline = outline;
    this.includes = new DocumentIncludes(source, budget);
    this.budget = budget;
    this.source = source;
  }

  /** Hands a part of a file to a reader. Substitutions may be used before they are defined. */
  void read(SourceText file, int start, int end, Consumer<List<RstLine>> reader) {
    read(file.file(), RstLine.linesOf(file, start, end), reader);
  }

  void read(InputFile file, List<RstLine> lines, Consumer<List<RstLine>> reader) {
    for (RstLine line : lines) {
      int bar = line.text().startsWith(".. |") ? line.text().indexOf("| replace::") : -1;
      if (bar > ".. |".length()) {
        substitutions.putIfAbsent(
            line.text().substring(".. |".length(), bar),
            line.text().substring(bar + "| replace::".length()).strip());
      }
    }
    open.push(file);
    reader.accept(lines);
    open.pop();
  }

  StyledText inline(String text, Location where) {
    return RstInlineParser.read(
        text, name -> substitute(name, where), source.wants(Source.Detail.MENTIONS));
  }

  private String substitute(String name, Location where) {
    String value = substitutions.get(name);
    if (value == null) {
      return "|" + name + "|";
    } else if (++substitutionDepth > Limits.MACRO_DEPTH) {
      throw new DoccovException(
          where,
          "substitutions are nested deeper than the limit of "
              + Limits.MACRO_DEPTH
              + "; check whether |"
              + name
              + "| refers to itself");
    }
    budget.spendLines(1, value.length(), where);
    String plain = inline(value, where).plain();
    budget.spend(plain.length(), where);
    substitutionDepth--;
    return plain;
  }

  /** Reads the file that a directive names, or the part of it that its options choose. */
  void include(
      String name, RstDirective directive, Location where, Consumer<List<RstLine>> reader) {
    SourceText file = find(name, where);
    if (file == null) {
      if (!UnbuiltDiscovery.excuses(source, outline, open.getLast(), name)) {
        includes.reportMissing(name, where, "correct the path");
      }
      return;
    }
    String text = file.text();
    int start = offsetOfLine(file, directive.number("start-line", 0));
    int end = offsetOfLine(file, directive.number("end-line", file.lineCount()));
    String after = directive.options().getOrDefault("start-after", "");
    start = offsetOfMark(text, after, start, name, where) + after.length();
    String before = directive.options().getOrDefault("end-before", "");
    end = before.isEmpty() ? end : Math.min(end, offsetOfMark(text, before, start, name, where));
    read(file, start, end, reader);
  }

  /** Whether the rules let a file be absent, or the rules that init is writing will. */
  boolean mayBeAbsent(String name) {
    return UnbuiltDiscovery.excuses(source, outline, open.getLast(), name)
        || includes.isOptional(name);
  }

  /** The file that a directive names; null if there is none. */
  @Nullable SourceText find(String name, Location where) {
    return includes.find(relative(name), folders(name), open.size(), where);
  }

  /** The default domain that Sphinx's conf.py sets for the document being read. */
  String primaryDomain() {
    Path root = sphinxRoot();
    return root == null
        ? "py"
        : source.shared(
            "primary_domain of " + root,
            String.class,
            () -> {
              Matcher setting =
                  PRIMARY_DOMAIN.matcher(source.read(source.file(root.resolve("conf.py"))).text());
              return setting.find() ? setting.group(1) : "py";
            });
  }

  private @Nullable Path sphinxRoot() {
    for (Path folder : includes.foldersAbove(open.getLast())) {
      if (Files.isRegularFile(folder.resolve("conf.py"))) {
        return folder;
      }
    }
    return null;
  }

  private static String relative(String name) {
    return name.startsWith("/") ? name.substring(1) : name;
  }

  /** docutils starts at the including file, Sphinx at the document, or at its own root for "/". */
  private List<Path> folders(String name) {
    List<Path> folders = includes.foldersAbove(open.getLast());
    if (!name.startsWith("/")) {
      folders.add(0, includes.foldersAbove(open.getFirst()).get(0));
      return folders;
    }
    Path root = sphinxRoot();
    if (root != null) {
      folders.add(0, root);
    }
    return folders;
  }

  /** Lines count from 0, and from the end if negative. */
  private static int offsetOfLine(SourceText file, int line) {
    int index = line < 0 ? file.lineCount() + line : line;
    return Math.min(
        file.text().length(), file.lineStart(Math.max(0, Math.min(index, file.lineCount()))));
  }

  private static int offsetOfMark(String text, String mark, int from, String name, Location where) {
    int at = text.indexOf(mark, from);
    if (at < 0) {
      throw new DoccovException(
          where,
          "the included file '"
              + name
              + "' lacks the text '"
              + mark
              + "'; correct the directive's option");
    }
    return at;
  }
}
