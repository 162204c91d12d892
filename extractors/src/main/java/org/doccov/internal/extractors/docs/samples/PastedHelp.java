package org.doccov.internal.extractors.docs.samples;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.doccov.spi.Lines;
import org.jspecify.annotations.Nullable;

/** Finds the options, commands and variables in a code block that shows what --help prints. */
public final class PastedHelp {
  /**
   * @param entryIndent that of its first command; -1 before there is one
   */
  private record Title(HelpTitles.Group group, int indent, int entryIndent) {}

  private record Usage(String program, int indent) {}

  private static final HelpLine NO_DESCRIPTION = new HelpLine("", "", 0, false);

  private final Lines lines;
  private final HelpTitles.Group groupOfSection;
  private final List<HelpItem> items = new ArrayList<>();
  private final Deque<Title> titles = new ArrayDeque<>();
  private final Deque<Usage> usages = new ArrayDeque<>();
  private @Nullable HelpItem open;
  private boolean afterBlank;

  /** Whether a usage line or a title shows that the block is help. */
  private boolean isEvidentlyHelp;

  /** Whether the lines are a command that does not ask for help, or what it prints. */
  private boolean inExample;

  /** Whether the lines go on with a synopsis. */
  private boolean inSynopsis;

  /** Whether a line came before that may be a command without a prompt. */
  private boolean afterOtherLine;

  private int index;

  private PastedHelp(Lines lines, String sectionTitle) {
    this.lines = lines;
    this.groupOfSection = HelpTitles.groupNamedIn(sectionTitle);
  }

  /**
   * The entries of a block, in its order.
   *
   * @param language in lower case, or empty
   * @param sectionTitle the heading above the block, which may stand in for a title such as
   *     "Commands:"
   */
  public static List<SampleEntry> entriesOf(String language, Lines lines, String sectionTitle) {
    // People mark help as any language whose colours they like.
    boolean couldBeHelp = BlockLanguages.isPlain(language) || BlockLanguages.isShell(language);
    if (!(couldBeHelp || TerminalLines.mayHaveTitle(lines))
        || TerminalLines.isDiff(language, lines)) {
      return List.of();
    }
    PastedHelp help = new PastedHelp(lines, sectionTitle);
    help.read();
    return help.isEvidentlyHelp || couldBeHelp
        ? HelpItem.entriesOf(help.items, help.isEvidentlyHelp, lines)
        : List.of();
  }

  private void read() {
    for (; index < lines.lineCount(); index++) {
      String line = TerminalLines.withoutTabs(lines.line(index)).stripTrailing();
      String text = line.stripLeading();
      if (text.isEmpty()) {
        inSynopsis = false;
      } else if (!skipContinuedCommand(text)) {
        readLine(line, text, line.length() - text.length());
      }
      afterBlank = text.isEmpty();
    }
  }

  private boolean skipContinuedCommand(String text) {
    if (!TerminalLines.isContinued(text)
        || HelpTitles.afterUsage(text) != null
        || (open != null && text.contains("  "))) {
      return false;
    }
    while (index + 1 < lines.lineCount()
        && TerminalLines.isContinued(lines.line(index).stripTrailing())) {
      index++;
    }
    return true;
  }

  private void readLine(String line, String text, int indent) {
    // JCommander and picocli put a star before an option that is required.
    int dash = text.startsWith("* ") && text.matches("\\* +-.*") ? line.indexOf('-') : indent;
    String synopsis = HelpTitles.afterUsage(text);
    boolean inDescription = open != null && indent > open.indent();
    String command = inDescription ? null : HelpTitles.afterPrompt(text);
    if (synopsis != null
        && !(inDescription && requireNonNull(open).kind() == SampleEntry.Kind.OPTION)) {
      readUsage(synopsis, indent);
    } else if (command != null && !inSynopsis) {
      readCommandLine(command, indent);
    } else if (HelpLine.startsWithDash(line, dash)) {
      readOption(HelpLine.ofOption(line, dash), text, dash);
    } else if (open != null && !open.isLeftOfDescription(indent)) {
      open.addLine(text, indent, afterBlank);
    } else if (!readTitle(text, indent) && !readName(line, indent)) {
      readProse(text, indent, inDescription);
    }
  }

  private void readUsage(String synopsis, int indent) {
    String written = synopsis;
    while (written.isBlank()
        && index + 1 < lines.lineCount()
        && !lines.line(index + 1).strip().startsWith("-")) {
      written = lines.line(++index).strip();
    }
    leave(indent - 1);
    startUsage(HelpTitles.programOf(written), indent);
    isEvidentlyHelp = true;
    inExample = false;
    inSynopsis = true;
  }

  private void readCommandLine(String command, int indent) {
    inExample = !HelpTitles.asksForHelp(command);
    open = null;
    if (!inExample) {
      titles.clear();
      startUsage(HelpTitles.programOf((command + " ").replace(" help ", " ")), indent);
    }
  }

  private void startUsage(String program, int indent) {
    while (!usages.isEmpty() && usages.getFirst().indent() >= indent) {
      usages.pop();
    }
    usages.push(new Usage(program, indent));
    noteUsage(program);
  }

  private void noteUsage(String program) {
    items.add(
        new HelpItem(
            SampleEntry.Kind.USAGE, List.of(program), NO_DESCRIPTION, lines.location(index), 0, 1));
    open = null;
  }

  /** Ends the titles and usages that are indented deeper, as JCommander's subcommands are. */
  private void leave(int indent) {
    while (!titles.isEmpty() && titles.getFirst().indent() > indent) {
      titles.pop();
    }
    while (usages.size() > 1 && usages.getFirst().indent() > indent) {
      usages.pop();
      noteUsage(usages.getFirst().program());
    }
  }

  private void readOption(HelpLine option, String text, int indent) {
    if (open != null && open.wrapsInto(option, indent)) {
      open.addLine(text, indent, afterBlank);
    } else if (!isArgument(option, text, indent)) {
      add(
          SampleEntry.Kind.OPTION,
          option.head().isEmpty() ? List.of() : List.of(option.head()),
          option,
          indent,
          1);
    }
  }

  /** Whether a line that starts with an option goes on with a command or a synopsis. */
  private boolean isArgument(HelpLine option, String text, int indent) {
    return inExample
        || group() == HelpTitles.Group.EXAMPLES
        || (afterOtherLine && !isEvidentlyHelp && text.contains(" # "))
        || (inSynopsis
            && !option.isSetApart()
            && indent >= usages.getFirst().indent() + "usage: ".length());
  }

  private boolean readTitle(String text, int indent) {
    HelpTitles.Group group = HelpTitles.groupOf(text);
    Title outer = titles.peek();
    if (group == null
        || (outer != null
            && indent > outer.indent()
            && group() == HelpTitles.Group.VARIABLES
            && !text.contains(" "))) {
      return false;
    }
    // A title within "Commands:" only sorts the commands.
    boolean isSubtitle =
        group == HelpTitles.Group.OTHER
            && outer != null
            && outer.group() == HelpTitles.Group.COMMANDS
            && indent > outer.indent();
    HelpTitles.Group listed = isSubtitle ? group() : group;
    while (!titles.isEmpty() && titles.getFirst().indent() >= indent) {
      titles.pop();
    }
    titles.push(new Title(listed, indent, -1));
    boolean listsEntries =
        text.charAt(0) < 'a'
            ? group == HelpTitles.Group.OPTIONS || group == HelpTitles.Group.COMMANDS
            : text.endsWith("arguments:");
    isEvidentlyHelp |= listsEntries;
    inExample &= !listsEntries;
    inSynopsis = false;
    open = null;
    return true;
  }

  private HelpTitles.Group group() {
    return titles.isEmpty() ? HelpTitles.Group.OTHER : titles.getFirst().group();
  }

  private boolean readName(String line, int indent) {
    if (inExample
        || (open != null && indent > open.indent() && open.kind() == SampleEntry.Kind.OPTION)) {
      return false;
    }
    leave(indent);
    HelpLine split = HelpLine.ofName(line, indent);
    HelpTitles.Group group = titles.isEmpty() && usages.isEmpty() ? groupOfSection : group();
    if (group == HelpTitles.Group.ARGUMENTS
        && split.head().matches("\\{[\\w,-]+\\}|(?i)<?(?:sub)?command>?")
        && nextIsIndentedEntry(indent)) {
      // argparse lists the subcommands beneath the argument that chooses one.
      titles.push(new Title(HelpTitles.Group.COMMANDS, indent + 1, -1));
      open = null;
      return true;
    }
    if (group == HelpTitles.Group.COMMANDS) {
      return readCommand(split, indent);
    }
    List<String> variables = HelpVariableNames.of(split, group, !titles.isEmpty());
    if (!variables.isEmpty()) {
      add(SampleEntry.Kind.VARIABLE, variables, split, indent, 1);
    }
    return !variables.isEmpty();
  }

  private boolean nextIsIndentedEntry(int indent) {
    String next = index + 1 < lines.lineCount() ? lines.line(index + 1) : "";
    return next.matches(" {" + (indent + 2) + "}\\w.*");
  }

  private boolean readCommand(HelpLine line, int indent) {
    Title title = titles.peek();
    String program = usages.isEmpty() ? "" : usages.getFirst().program();
    List<String> names =
        HelpCommandNames.of(line, program, title != null && indent > title.indent());
    int entryIndent = title == null || title.entryIndent() < 0 ? indent : title.entryIndent();
    if (names.isEmpty()
        || (title != null && indent < entryIndent && indent <= title.indent())
        || (indent > entryIndent && !line.isSetApart())) {
      return false;
    } else if (title != null) {
      titles.pop();
      titles.push(new Title(title.group(), title.indent(), Math.min(indent, entryIndent)));
    }
    add(SampleEntry.Kind.COMMAND, names, line, indent, indent > entryIndent ? 2 : 1);
    return true;
  }

  private void readProse(String text, int indent, boolean inDescription) {
    if (open != null && inDescription) {
      open.addLine(text, indent, afterBlank);
    } else {
      open = null;
      afterOtherLine |= !text.startsWith("#");
    }
  }

  private void add(
      SampleEntry.Kind kind, List<String> names, HelpLine line, int indent, int depth) {
    open = new HelpItem(kind, names, line, lines.location(index), indent, depth);
    items.add(open);
    inSynopsis = false;
  }
}
