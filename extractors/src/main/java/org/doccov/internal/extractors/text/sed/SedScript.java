package org.doccov.internal.extractors.text.sed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.text.AnyComments;
import org.doccov.internal.extractors.text.sed.regex.SedException;
import org.doccov.internal.extractors.text.sed.regex.SedLimits;
import org.doccov.internal.files.Glob;
import org.doccov.internal.text.IgnoreComments;
import org.doccov.spi.Item;
import org.doccov.spi.Lines;
import org.doccov.spi.SourceText;

/** A parsed sed script, which can print and do nothing else. Immutable. */
public final class SedScript {

  /** Far above any script that a rules file holds; it bounds the memory for parsing. */
  private static final int MOST_CHARS = 100_000;

  private final String name;
  private final List<SedCommand> commands;

  private SedScript(String name, List<SedCommand> commands) {
    this.name = name;
    this.commands = commands;
  }

  /**
   * Parses a script.
   *
   * @param name what messages call it, such as "the sed script"
   * @param error makes the exception for an invalid script from a message
   */
  public static SedScript parse(String name, String text, Function<String, DoccovException> error) {
    if (text.length() > MOST_CHARS) {
      throw error.apply(name + " is over the limit of " + MOST_CHARS + " characters; split it");
    }
    try {
      // Inputs have composed accents, however they were saved; so must the script.
      return new SedScript(name, ScriptParser.parse(Glob.composed(text)));
    } catch (SedException invalid) {
      throw error.apply(name + " " + invalid.reason());
    }
  }

  /** This script with the commands of another in front of its own. */
  public SedScript after(SedScript first) {
    List<SedCommand> joined = new ArrayList<>(first.commands);
    joined.addAll(commands);
    return new SedScript(name, joined);
  }

  /** An item for each printed line that is not blank, less its leading blanks. */
  public List<Item> items(List<? extends Lines> inputs) {
    List<Item> items = new ArrayList<>();
    for (PrintedLine line : run(inputs)) {
      String id = line.trimmed();
      if (!id.isEmpty()) {
        items.add(Item.of(id, line.origin()));
      }
    }
    List<Lines> commented = new ArrayList<>();
    for (Lines input : inputs) {
      if (!(input instanceof SourceText whole) || whole.text().contains(IgnoreComments.MARKER)) {
        commented.add(input);
      }
    }
    return AnyComments.apply(new JoinedLines(commented), items);
  }

  /** What {@code sed -n} prints for these inputs, which it reads as one stream. */
  List<PrintedLine> run(List<? extends Lines> inputs) {
    return run(inputs, new SedLimits());
  }

  List<PrintedLine> run(List<? extends Lines> inputs, SedLimits budget) {
    SedInput input = new SedInput(new JoinedLines(inputs));
    try {
      return new SedInterpreter(commands, input, budget).run();
    } catch (SedException failure) {
      throw new DoccovException(input.location(input.lineNumber()), name + " " + failure.reason());
    }
  }
}
