package org.doccov.internal.texinfo.outline;

import org.doccov.api.Location;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.PlainText;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.jspecify.annotations.Nullable;

/** A definition line, a table item or an index entry. Its line is read when first asked for. */
public final class ManualEntry {
  /**
   * What the line says.
   *
   * @param written the name with its markup
   * @param category empty unless it is a definition
   */
  public record Heading(
      Location location,
      String name,
      String written,
      String category,
      @Nullable DefinitionLine definition) {}

  private final Expansion expansion;
  private final int markIndex;
  private final String table;
  private final int depth;
  private final @Nullable EntryDescription description;
  private boolean exempt;

  /** Threads may race to fill this; they get equal, immutable values. */
  private @Nullable Heading heading;

  ManualEntry(
      Expansion expansion,
      int markIndex,
      String table,
      int depth,
      @Nullable EntryDescription description) {
    this.expansion = expansion;
    this.markIndex = markIndex;
    this.table = table;
    this.depth = depth;
    this.description = description;
  }

  public CommandMark mark() {
    return expansion.marks().get(markIndex);
  }

  /** For an item, the command of its table; else empty. */
  public String table() {
    return table;
  }

  /** For an item, how many tables, lists and definitions lie around it, its own included. */
  public int depth() {
    return depth;
  }

  /** Null for an index entry and for a row of a multitable. */
  public @Nullable EntryDescription description() {
    return description;
  }

  /** Whether a {@code doccov:ignore} comment exempts it. */
  public boolean exempt() {
    return exempt;
  }

  void markExempt() {
    exempt = true;
  }

  public Heading heading() {
    Heading known = heading;
    if (known == null) {
      known = readHeading();
      heading = known;
    }
    return known;
  }

  private Heading readHeading() {
    CommandMark mark = mark();
    Location where = expansion.origins().location(mark.start());
    String line = expansion.argument(markIndex);
    if (mark.role() == CommandRole.DEFINITION) {
      DefinitionLine definition = DefinitionLine.parse(mark.name(), line);
      String name = PlainText.of(definition.name(), where);
      String category = PlainText.of(definition.category(), where);
      return new Heading(where, name, definition.name(), category, definition);
    }
    String written = before(line, mark.role() == CommandRole.INDEX ? "subentry" : "tab");
    String parted =
        mark.role() == CommandRole.INDEX ? written : Passage.withArgumentsApart(written);
    return new Heading(where, PlainText.of(parted, where), written, "", null);
  }

  private static String before(String line, String command) {
    int at = line.indexOf('@');
    while (at >= 0 && !TexinfoSyntax.leadingCommand(line, at).equals(command)) {
      at = line.indexOf('@', TexinfoSyntax.commandEnd(line, at, line.length()));
    }
    return at < 0 ? line : line.substring(0, at);
  }
}
