package org.doccov.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.doccov.api.Location;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.ParsedOptions;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.Fact;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Regex;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;

/** Runs an extractor on files that a test writes, without a rules file. */
public final class Extraction {
  private final Extractor extractor;
  private final Workspace workspace;
  private final List<InputFile> files = new ArrayList<>();
  private final Map<String, Object> values = new LinkedHashMap<>();

  private final Set<String> explanations = Collections.synchronizedSet(new TreeSet<>());
  private final Set<Source.Detail> details =
      EnumSet.of(Source.Detail.ENTRIES, Source.Detail.ENTRY_TEXT);
  private final Set<Fact<?>> facts = new HashSet<>(Set.of(Signature.FACT));

  public Extraction(Extractor extractor, Path folder) {
    this.extractor = extractor;
    this.workspace = new Workspace(folder);
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Writes a file and lists it among the source's files. */
  public Extraction file(String name, String text) {
    files.add(workspace.file(name));
    return unlistedFile(name, text);
  }

  /** Writes a file that only an include leads to. */
  public Extraction unlistedFile(String name, String text) {
    TestFiles.write(workspace.root(), name, text);
    return this;
  }

  /** Sets a key. A string serves as a regex, and a single value as a list. */
  public Extraction with(String name, Object value) {
    Key<?> key =
        extractor.keys().stream().filter(k -> k.name().equals(name)).findAny().orElseThrow();
    List<?> list = value instanceof List<?> given ? given : List.of(value);
    values.put(
        name,
        switch (key.shape()) {
          case TEXTS -> list;
          case REGEX -> regex(value);
          case REGEXES -> list.stream().map(Extraction::regex).toList();
          default -> value;
        });
    return this;
  }

  /** Asks for a fact besides the signature. */
  public Extraction wanting(Fact<?> fact) {
    facts.add(fact);
    return this;
  }

  private static Regex regex(Object pattern) {
    return new Regex(Pattern.compile((String) pattern));
  }

  /** Asks for spans of code and lines of examples, in place of the usual items. */
  public Extraction mentions() {
    details.add(Source.Detail.MENTIONS);
    return this;
  }

  public List<Item> items() {
    Source source = source();
    extractor.validate(source.options());
    return Parallel.onLargeStack(() -> extractor.extract(source));
  }

  private Source source() {
    return new FileSource(
        workspace,
        new ParsedOptions(values, Map.of(), new Location("doccov.yml", 1)),
        files,
        null,
        details,
        facts,
        file -> false,
        explanations::add);
  }

  /** What the extractor would say if it yielded nothing. */
  public Set<String> explanations() {
    return explanations;
  }

  /** The groups that the extractor offers to init. */
  public List<NameGroup> groups() {
    List<NameGroup> groups = Collections.synchronizedList(new ArrayList<>());
    Discovery.Sink sink =
        new Discovery.Sink() {
          @Override
          public void add(NameGroup group) {
            groups.add(group);
          }

          @Override
          public boolean mayBeDocumented(String name) {
            return true;
          }
        };
    return Parallel.onLargeStack(
        () -> {
          extractor.discovery().findGroups(source(), sink);
          return groups;
        });
  }

  public List<String> ids() {
    return items().stream().map(Item::id).toList();
  }

  /** Each item as {@code id@line}. */
  public List<String> placed() {
    return items().stream().map(item -> item.id() + "@" + item.location().line()).toList();
  }

  public List<String> exemptIds() {
    return items().stream().filter(Item::exempt).map(Item::id).toList();
  }
}
