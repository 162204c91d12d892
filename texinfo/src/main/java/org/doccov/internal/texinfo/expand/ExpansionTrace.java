package org.doccov.internal.texinfo.expand;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doccov.api.Location;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** What expansion removes from the text, and the editorial checks and fixers still need. */
public final class ExpansionTrace {
  /**
   * A use of one of Imprimatur's macros.
   *
   * @param offset in the expanded text
   * @param indirect whether it stands in a macro's body or behind an alias, not on its own line
   */
  public record Annotation(
      String command, String argument, Location location, int offset, boolean indirect) {}

  /**
   * A conditional whose text is read.
   *
   * @param start the offset of its text in the expanded text
   */
  public record Condition(String command, String argument, int start, @Nullable Condition outer) {}

  /**
   * A command that nothing defines, and whose name says that it would make an entry.
   *
   * @param offset in the expanded text
   */
  public record UnknownEntry(String command, Location location, int offset) {}

  final List<UnknownEntry> unknownEntries = new ArrayList<>();
  final Set<String> absentFiles = new LinkedHashSet<>();
  final List<Annotation> annotations = new ArrayList<>();
  final Map<Path, SourceText> files = new LinkedHashMap<>();
  final Set<Path> verbatimFiles = new HashSet<>();
  final BitSet unseenText = new BitSet();
  final BitSet ignoreCommentsAlone = new BitSet();
  private final TreeMap<Integer, Optional<Condition>> conditions = new TreeMap<>();

  /** For each file, where each flag's conditional starts, and whether it ever held. */
  private final Map<String, Map<Integer, Boolean>> flagTests = new HashMap<>();

  @Nullable Charset encoding;

  ExpansionTrace() {}

  /** What {@code @documentencoding} declares. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  public List<Annotation> annotations() {
    return annotations;
  }

  public List<UnknownEntry> unknownEntries() {
    return unknownEntries;
  }

  /** The included files that were not found and may be absent, as the manual names them. */
  public Set<String> absentFiles() {
    return absentFiles;
  }

  /** The files that were read, by their paths; the manual itself is first. */
  public Map<Path, SourceText> files() {
    return files;
  }

  /** The files that {@code @verbatiminclude} names. */
  public Set<Path> verbatimFiles() {
    return verbatimFiles;
  }

  /** Whether text for another format, or an absent optional file, belongs between two offsets. */
  public boolean hasUnseenText(int from, int to) {
    return from <= to && !unseenText.get(from, to + 1).isEmpty();
  }

  /** Whether the {@code doccov:ignore} comment at an offset has its source line to itself. */
  public boolean standsAlone(int offset) {
    return ignoreCommentsAlone.get(offset);
  }

  /** The innermost conditional around an offset. */
  public @Nullable Condition conditionAt(int offset) {
    Map.Entry<Integer, Optional<Condition>> change = conditions.floorEntry(offset);
    return change == null ? null : change.getValue().orElse(null);
  }

  /** Whether the flag's conditional at an offset of a file was reached, and was false each time. */
  public boolean neverHeld(SourceText file, int fileOffset) {
    return !flagTests.getOrDefault(file.file().name(), Map.of()).getOrDefault(fileOffset, true);
  }

  void conditionFrom(int offset, @Nullable Condition condition) {
    conditions.put(offset, Optional.ofNullable(condition));
  }

  void flagTested(SourceText file, int fileOffset, boolean held) {
    flagTests.putIfAbsent(file.file().name(), new HashMap<>());
    Map<Integer, Boolean> tests = requireNonNull(flagTests.get(file.file().name()));
    tests.put(fileOffset, held || tests.getOrDefault(fileOffset, false));
  }
}
