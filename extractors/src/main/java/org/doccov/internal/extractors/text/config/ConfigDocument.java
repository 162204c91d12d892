package org.doccov.internal.extractors.text.config;

import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.internal.run.WorkBudget;
import org.doccov.spi.Lines;

/** The keys and values of one configuration file or sample, in the order of its lines. */
public final class ConfigDocument {
  /** How to read a text. */
  public enum Reading {
    /** As the program that loads it does. */
    STRICT,
    /** With the keys that are commented out. */
    WITH_COMMENTED_KEYS,
    /** The same, as a person reads a sample: with "..." for gaps, and a comment after any value. */
    SAMPLE
  }

  /** A scalar, or one line of it. */
  record Value(String text, Location location) {}

  /** More of a comment is a licence or an essay, and says nothing about the key beneath it. */
  private static final int LONGEST_COMMENT = 4000;

  private final Lines lines;
  private final Reading reading;
  private final List<ConfigKey> keys = new ArrayList<>();
  private final List<Value> values = new ArrayList<>();
  private final List<Location> unreadLines = new ArrayList<>();
  private final StringBuilder commentAbove = new StringBuilder();
  private final WorkBudget budget = WorkBudget.forDocument();
  private int lastKeyLine = -1;

  ConfigDocument(Lines lines, Reading reading) {
    this.lines = lines;
    this.reading = reading;
  }

  public List<ConfigKey> keys() {
    return keys;
  }

  /** The lines that are neither keys nor values nor comments. */
  public List<Location> unreadLines() {
    return unreadLines;
  }

  List<Value> values() {
    return values;
  }

  boolean hasValues() {
    for (ConfigKey key : keys) {
      if (key.value() != null) {
        return true;
      }
    }
    return false;
  }

  Lines lines() {
    return lines;
  }

  boolean isSample() {
    return reading == Reading.SAMPLE;
  }

  boolean readsCommentedKeys() {
    return reading != Reading.STRICT;
  }

  ConfigKey addKey(KeyParent parent, String name, int line, boolean commentedOut) {
    String path = parent.path().isEmpty() ? name : parent.path() + "." + name;
    ConfigKey key =
        new ConfigKey(
            path,
            parent.depth() + 1,
            lines.location(line),
            commentedOut,
            commentAbove.toString().strip());
    commentAbove.setLength(0);
    lastKeyLine = line;
    return add(parent, key);
  }

  /** Repeats a key of an anchored YAML map where an alias names the map. */
  void addCopy(ConfigKey original, KeyParent from, KeyParent to) {
    String rest =
        original.path().substring(Math.min(from.path().length(), original.path().length()));
    String path = to.path() + (from.path().isEmpty() ? "." : "") + rest;
    ConfigKey copy =
        new ConfigKey(
            path.startsWith(".") ? path.substring(1) : path,
            original.depth() - from.depth() + to.depth(),
            original.location(),
            original.isCommentedOut(),
            original.comment());
    copy.setValue(original.value());
    if (original.holdsKeys()) {
      copy.setHoldsKeys();
    }
    add(to, copy);
  }

  private ConfigKey add(KeyParent parent, ConfigKey key) {
    Limits.checkNesting(key.depth(), key.location());
    budget.spendLines(1, key.path().length(), key.location());
    if (parent.key() != null) {
      parent.key().setHoldsKeys();
    }
    keys.add(key);
    return key;
  }

  void addValue(String text, int line) {
    values.add(new Value(text, lines.location(line)));
  }

  /** A comment belongs to the key on its line, or else to the next one. */
  void addComment(String text, int line) {
    if (line == lastKeyLine) {
      ConfigKey last = keys.get(keys.size() - 1);
      if (last.comment().length() < LONGEST_COMMENT) {
        last.addComment(text);
      }
    } else if (commentAbove.length() < LONGEST_COMMENT) {
      commentAbove.append(text.strip()).append(' ');
    }
  }

  /** A blank line parts a comment from the next key. */
  void addBlankLine() {
    commentAbove.setLength(0);
  }

  void addUnreadLine(int line) {
    if (!isSample() || !ConfigText.isGap(lines.line(line).strip())) {
      unreadLines.add(lines.location(line));
    }
  }
}
