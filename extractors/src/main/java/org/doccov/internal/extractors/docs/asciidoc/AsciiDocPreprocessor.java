package org.doccov.internal.extractors.docs.asciidoc;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.extractors.docs.outline.DocumentIncludes;
import org.doccov.internal.extractors.docs.outline.Outline;
import org.doccov.internal.extractors.docs.outline.PlacedLine;
import org.doccov.internal.extractors.docs.outline.UnbuiltDiscovery;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Yields a document's lines with includes and conditionals resolved. It reads no further than it is
 * asked to, because each line may set an attribute that the next one depends on.
 */
final class AsciiDocPreprocessor implements AsciiDocLines {

  private static final class OpenFile {
    final SourceText text;
    final BitSet lines;

    /** The leveloffset to go back to at the file's end, if its directive set one. */
    final @Nullable Integer outerOffset;

    int next;
    boolean isCode;

    OpenFile(SourceText text, BitSet lines, @Nullable Integer outerOffset) {
      this.text = text;
      this.lines = lines;
      this.outerOffset = outerOffset;
    }
  }

  private final Source source;
  private final DocumentAttributes attributes;
  private final DocumentIncludes includes;
  private final Outline outline;
  private final Deque<OpenFile> files = new ArrayDeque<>();

  /** The open conditionals within the outermost false one, that one included. */
  private int skipDepth;

  private @Nullable Location skipStart;

  AsciiDocPreprocessor(
      Source source,
      SourceText document,
      DocumentAttributes attributes,
      WorkBudget budget,
      Outline outline) {
    this.outline = outline;
    this.source = source;
    this.attributes = attributes;
    this.includes = new DocumentIncludes(source, budget);
    files.push(new OpenFile(document, IncludedLines.all(document), null));
  }

  @Override
  public boolean isIncludedCode() {
    return !files.isEmpty() && files.element().isCode;
  }

  @Override
  public String peek() {
    OpenFile file = files.peek();
    int index = file == null ? -1 : file.lines.nextSetBit(file.next);
    return file == null || index < 0 ? "" : file.text.line(index).stripTrailing();
  }

  @Override
  public @Nullable PlacedLine next(Mode mode) {
    while (!files.isEmpty()) {
      OpenFile file = files.element();
      int index = file.lines.nextSetBit(file.next);
      if (index < 0) {
        close();
        continue;
      }
      file.next = index + 1;
      Location where = file.text.location(index);
      String written = file.text.line(index).stripTrailing();
      String line = mode == Mode.COMMENT || file.isCode ? written : process(written, mode, where);
      if (line != null) {
        return new PlacedLine(line, where);
      }
    }
    if (skipDepth > 0 && skipStart != null) {
      source.warn(
          skipStart,
          "this conditional is never closed, so it hides the rest of the document; add 'endif::[]'");
      skipDepth = 0;
    }
    return null;
  }

  private void close() {
    Integer outerOffset = files.pop().outerOffset;
    if (outerOffset != null) {
      attributes.set("leveloffset!", "");
      attributes.set("leveloffset", outerOffset.toString());
    }
  }

  /** The line that a line stands for, or null if it stands for none. */
  private @Nullable String process(String line, Mode mode, Location where) {
    int colons = line.endsWith("]") ? line.indexOf("::") : -1;
    int bracket = colons < 0 ? -1 : line.indexOf('[', colons);
    if (bracket < 0) {
      return skipDepth > 0 ? null : line;
    }
    String name = line.substring(0, colons);
    String target = line.substring(colons + 2, bracket);
    String content = line.substring(bracket + 1, line.length() - 1);
    switch (name) {
      case "endif" -> skipDepth = Math.max(0, skipDepth - 1);
      case "ifeval" ->
          enter(skipDepth == 0 && AsciiDocConditions.evaluate(content, attributes, where), where);
      case "ifdef", "ifndef" -> {
        boolean holds = AsciiDocConditions.areSet(target, attributes) == name.equals("ifdef");
        if (content.isEmpty()) {
          enter(holds, where);
        } else if (holds && skipDepth == 0) {
          return content.startsWith("include::")
              ? process(content, mode, where)
              : content.stripTrailing();
        }
      }
      case "include" -> {
        if (skipDepth == 0 && mode != Mode.CODE) {
          AttributeList list = new AttributeList().add(attributes.expand(content, where));
          if (mode == Mode.TEXT) {
            include(attributes.expand(target, where), list, where);
          } else {
            includeCode(attributes.expand(target, where), list, where);
          }
        }
      }
      default -> {
        return skipDepth > 0 ? null : line;
      }
    }
    return null;
  }

  private void enter(boolean holds, Location where) {
    if (skipDepth > 0 || !holds) {
      skipStart = skipDepth++ == 0 ? where : skipStart;
    }
  }

  private void include(String target, AttributeList list, Location where) {
    if (target.contains("://")) {
      source.warn(
          where,
          "asciidoc URL",
          "'"
              + target
              + "' is not read, as doccov never fetches; if it holds items, add a copy to 'files'");
      return;
    }
    // Some builds start at a folder above the file's own.
    List<Path> folders = includes.foldersAbove(files.element().text.file());
    SourceText text = includes.find(antoraPath(target), folders, files.size(), where);
    if (text == null) {
      if (!list.hasOption("optional")
          && !UnbuiltDiscovery.excuses(source, outline, files.getLast().text.file(), target)) {
        boolean hasReference = target.indexOf('{') >= 0;
        includes.reportMissing(
            target,
            where,
            hasReference ? "set the attribute under 'attributes'" : "correct the path");
      }
      return;
    }
    BitSet lines =
        IncludedLines.choose(
            text,
            list,
            tag ->
                source.warn(
                    where,
                    "asciidoc tag",
                    "'" + target + "' has no tag '" + tag + "'; correct the tag's name"));
    String offset = list.get("leveloffset");
    files.push(new OpenFile(text, lines, offset.isEmpty() ? null : attributes.levelOffset()));
    if (!offset.isEmpty()) {
      attributes.set("leveloffset", offset);
    }
  }

  private void includeCode(String target, AttributeList list, Location where) {
    List<Path> folders = includes.foldersAbove(files.element().text.file());
    SourceText text =
        target.contains("://")
            ? null
            : includes.find(antoraPath(target), folders, files.size(), where);
    if (text != null) {
      files.push(new OpenFile(text, IncludedLines.choose(text, list, tag -> {}), null));
      files.element().isCode = true;
    } else if (!list.hasOption("optional")) {
      new UnreadBlocks(source, outline).absentCode(target, where);
    }
  }

  /** Antora's "module:partial$x.adoc" lies at "module/partials/x.adoc" below a folder above. */
  private static String antoraPath(String target) {
    for (String family : List.of("partial", "example", "page")) {
      int at = target.indexOf(family + "$");
      if (at == 0 || (at > 0 && target.charAt(at - 1) == ':')) {
        String module =
            at == 0 ? "" : target.substring(target.lastIndexOf(':', at - 2) + 1, at - 1) + "/";
        return module + family + "s/" + target.substring(at + family.length() + 1);
      }
    }
    return target;
  }
}
