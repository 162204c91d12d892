package org.doccov.internal.extractors.docs.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.spi.Lines;

/** An option, a command or a variable of pasted help, whose description may go on. */
final class HelpItem {
  /** Help indents an option without a letter by the width of "-a, ". */
  private static final int LETTER_WIDTH = 4;

  /** clap, click, urfave/cli and kingpin name an option's variable in its description. */
  private static final Pattern VARIABLE_NOTE =
      Pattern.compile("[\\[(;] ?(?:(?i:env(?: var)?):? +\\$?|\\$)([A-Z][A-Z0-9_]+)(?=[=\\]),;])");

  /** Single letters and signs are the cells of a table, not a description. */
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}|\\p{IsIdeographic}");

  private final SampleEntry.Kind kind;
  private final List<String> names;
  private final Location location;
  private final int indent;
  private final int depth;
  private final StringBuilder text = new StringBuilder();
  private int descriptionColumn;
  private boolean describedApart;

  HelpItem(
      SampleEntry.Kind kind,
      List<String> names,
      HelpLine line,
      Location location,
      int indent,
      int depth) {
    this.kind = kind;
    this.names = names;
    this.location = location;
    this.indent = indent;
    this.depth = depth;
    this.descriptionColumn = line.description().isEmpty() ? -1 : line.descriptionColumn();
    this.describedApart =
        line.isSetApart()
            && !line.description().isEmpty()
            && !line.head().matches("[^\"]*\"[^\"]*");
    text.append(line.description());
  }

  SampleEntry.Kind kind() {
    return kind;
  }

  List<String> names() {
    return names;
  }

  int indent() {
    return indent;
  }

  /** Whether words stand apart from the names, after a gap or beneath them. */
  boolean isDescribed() {
    return describedApart && WORD.matcher(text).find();
  }

  /** Whether a line that starts with a dash is wrapped from the description. */
  boolean wrapsInto(HelpLine line, int lineIndent) {
    if (lineIndent <= indent + LETTER_WIDTH) {
      return descriptionColumn >= 0
          && lineIndent >= descriptionColumn
          && !line.isSetApart()
          && !line.description().isEmpty();
    }
    return descriptionColumn >= 0
        ? lineIndent >= descriptionColumn || !(line.isSetApart() || line.description().isEmpty())
        : !line.isSetApart();
  }

  /** Whether a line lies left of the description, so that it is no part of it. */
  boolean isLeftOfDescription(int lineIndent) {
    return lineIndent <= indent || lineIndent < descriptionColumn;
  }

  /** A field such as JCommander's "Default: 5" is a paragraph of its own. */
  void addLine(String line, int lineIndent, boolean afterBlank) {
    boolean startsParagraph = afterBlank || line.matches("\\p{Lu}[\\p{L} ]{2,20}: .*");
    text.append(text.isEmpty() ? "" : startsParagraph ? "\n" : " ").append(line);
    describedApart = true;
    descriptionColumn = descriptionColumn < 0 ? lineIndent : descriptionColumn;
  }

  void addTo(List<SampleEntry> entries) {
    if (!names.isEmpty()) {
      entries.add(new SampleEntry(kind, names, location, text.toString(), depth));
    }
    for (Matcher note = VARIABLE_NOTE.matcher(text);
        kind == SampleEntry.Kind.OPTION && note.find(); ) {
      entries.add(
          new SampleEntry(
              SampleEntry.Kind.VARIABLE, List.of(note.group(1)), location, text.toString(), 1));
    }
  }

  static List<SampleEntry> entriesOf(List<HelpItem> items, boolean isEvidentlyHelp, Lines lines) {
    List<HelpItem> options = new ArrayList<>();
    for (HelpItem item : items) {
      if (item.kind() == SampleEntry.Kind.OPTION && !item.names().isEmpty()) {
        options.add(item);
      }
    }
    boolean listsOptions = isEvidentlyHelp || UntitledBlocks.listsOptions(options, lines);
    List<SampleEntry> entries = new ArrayList<>();
    for (HelpItem item : items) {
      if (listsOptions || item.kind() != SampleEntry.Kind.OPTION) {
        item.addTo(entries);
      }
    }
    return entries;
  }
}
