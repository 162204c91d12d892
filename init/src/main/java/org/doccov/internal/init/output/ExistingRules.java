package org.doccov.internal.init.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.AtomicFiles;
import org.doccov.internal.files.FileBytes;
import org.doccov.internal.init.draft.ClassDraft;
import org.doccov.internal.init.groups.NameKeys;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.report.ItemList;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.rules.tree.ConfigParser;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.DecodedText;
import org.doccov.internal.text.TextDecoder;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;

/** A project's own rules file: what it checks already, and where further classes go in its text. */
public final class ExistingRules {
  /**
   * A proposed class is there already if one of the user's classes has this share of its names on
   * both sides.
   */
  private static final double SAME_CLASS = 0.5;

  private record Checked(
      String name,
      Set<String> code,
      Set<String> codeFiles,
      Set<String> docs,
      Set<String> docsFiles) {}

  private final Path file;
  private final Rules rules;
  private final DecodedText text;
  private final ConfigNode.Mapping top;
  private final List<Checked> classes = new ArrayList<>();

  /** Reads the rules and runs their sources. Those that run programs stay unread. */
  public ExistingRules(Path file, Workspace workspace) {
    this.file = file;
    this.rules = RulesFile.load(file, workspace.root());
    this.text = TextDecoder.decode(rules.file().name(), FileBytes.read(rules.file()), null, null);
    this.top =
        (ConfigNode.Mapping) ConfigParser.parse(new SourceText(rules.file(), text.normalized()));
    for (Rules.OfClass each : rules.classes()) {
      List<Item> docs = items(each, Engine.DOCS, workspace);
      List<Item> code = items(each, Engine.CODE, workspace);
      classes.add(
          new Checked(
              each.policy().name(), keysOf(code), filesOf(code), keysOf(docs), filesOf(docs)));
    }
  }

  private List<Item> items(Rules.OfClass each, String side, Workspace workspace) {
    List<Rules.OfSource> sources = side.equals(Engine.CODE) ? each.code() : each.docs();
    Predicate<Rules.OfSource> isRead =
        source -> !source.readers().get(0).extractor().name().matches("command|search");
    List<Rules.OfSource> read = sources.stream().filter(isRead).toList();
    Rules only =
        new Rules(
            rules.file(),
            rules.root(),
            rules.baseline(),
            List.of(new Rules.OfClass(each.policy(), read, read, null)),
            rules.sections(),
            List.of());
    return new Engine(only, RunOptions.ALL, workspace.withOwnWarnings())
        .list(List.of(side)).rows().stream().map(ItemList.Row::item).toList();
  }

  private static Set<String> keysOf(List<Item> items) {
    return items.stream().map(item -> NameKeys.of(item.id())).collect(Collectors.toSet());
  }

  public Set<String> classNames() {
    return rules.classes().stream().map(each -> each.policy().name()).collect(Collectors.toSet());
  }

  /** The keys of all names that the rules read from the docs. */
  public Set<String> documentedKeys() {
    return classes.stream().flatMap(each -> each.docs().stream()).collect(Collectors.toSet());
  }

  /** The sections of formats that the file has, as values. */
  public Map<String, Map<String, Object>> sections() {
    Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
    for (Rules.OfSection given : rules.sections()) {
      Map<String, Object> keys = new LinkedHashMap<>();
      given.section().keys().stream()
          .filter(given.options()::has)
          .forEach(key -> keys.put(key.name(), given.options().get(key)));
      sections.put(given.section().name(), keys);
    }
    return sections;
  }

  public boolean has(ClassDraft draft) {
    return counterpartOf(draft).isPresent();
  }

  /** A line for each file with names that a class of the user's should read, and does not. */
  public List<String> unreadFiles(ClassDraft draft) {
    return counterpartOf(draft).stream()
        .flatMap(
            own ->
                Stream.concat(
                    filesWithMore(draft.code(), Checked::code, own.codeFiles())
                        .map(file -> advice(own, file, Engine.CODE)),
                    filesWithMore(draft.docs(), Checked::docs, own.docsFiles())
                        .map(file -> advice(own, file, Engine.DOCS))))
        .toList();
  }

  private static String advice(Checked own, String file, String side) {
    return "Class '"
        + own.name()
        + "' does not read "
        + file
        + "; add it to the files of its "
        + side
        + ".";
  }

  private Stream<String> filesWithMore(
      List<TrialRuns.Result> sources, Function<Checked, Set<String>> side, Set<String> read) {
    return sources.stream()
        .filter(source -> !source.draft().isOptional())
        .flatMap(source -> source.items().stream())
        .filter(
            item ->
                !item.exempt()
                    && classes.stream()
                        .noneMatch(
                            each ->
                                side.apply(each).isEmpty()
                                    || side.apply(each).contains(NameKeys.of(item.id()))))
        .map(item -> item.location().file())
        .filter(file -> !read.contains(file))
        .distinct();
  }

  private static Set<String> filesOf(List<Item> items) {
    return items.stream().map(item -> item.location().file()).collect(Collectors.toSet());
  }

  private Optional<Checked> counterpartOf(ClassDraft draft) {
    Set<String> shared = draft.pairing().sharedKeys();
    Set<String> files =
        draft.pairing().docs().stream()
            .map(list -> list.start().file())
            .collect(Collectors.toSet());
    return classes.stream()
        .filter(
            each ->
                !Collections.disjoint(files, each.docsFiles())
                    && shared.stream()
                            .filter(
                                key ->
                                    each.docs().contains(key)
                                        && (each.code().isEmpty() || each.code().contains(key)))
                            .count()
                        >= SAME_CLASS * shared.size())
        .findFirst();
  }

  /** The text that {@link #append} adds. */
  public String additions(RulesText writer, List<ClassDraft> added) {
    return writer.classes(added, indentOfClasses());
  }

  /**
   * Adds classes after the last one, and sections at the end. Nothing that the file holds changes.
   */
  public void append(
      RulesText writer, List<ClassDraft> added, Map<String, Map<String, Object>> sections) {
    ConfigNode.Field field = top.fields().get("classes");
    List<String> lines = List.of(text.raw().split("(?<=\n)|(?<=\r)(?!\n)", -1));
    if (rules.file().name().endsWith(".json")
        || (field != null && !lines.get(field.where().line() - 1).matches("(?s)classes:\\s*(#.*)?"))
        || (field != null && field.value() instanceof ConfigNode.Mapping)) {
      throw new DoccovException(
          Problem.in(
              rules.file().name(),
              "doccov can only add to 'classes' where it is a YAML list with a dash on each class; copy the new ones from 'doccov init --update --dry-run'"));
    }
    int end = field == null ? lines.size() : endOfClasses(field, lines);
    String newline = text.raw().contains("\r\n") ? "\r\n" : "\n";
    String before = String.join("", lines.subList(0, end));
    String after = String.join("", lines.subList(end, lines.size()));
    String edited =
        endingLine(before, newline)
            + ((field == null ? "classes:\n" : "\n") + additions(writer, added))
                .replace("\n", newline)
            + (sections.isEmpty()
                ? after
                : endingLine(after, newline) + RulesText.sections(sections).replace("\n", newline));
    // An unusual layout could make the addition mean something else.
    if (RulesFile.parse(new SourceText(rules.file(), edited.replace("\r\n", "\n")), rules.root())
            .classes()
            .size()
        != rules.classes().size() + added.size()) {
      throw new DoccovException(
          Problem.in(
              rules.file().name(),
              "cannot add to this file safely; copy the new classes from 'doccov init --update --dry-run'"));
    }
    AtomicFiles.write(file, text.encode(edited));
  }

  private static String endingLine(String text, String newline) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + newline;
  }

  /**
   * The index of the line after the last class: blank lines and comments at the margin belong to
   * what follows.
   */
  private int endOfClasses(ConfigNode.Field classesField, List<String> lines) {
    int end =
        top.fields().values().stream()
            .mapToInt(other -> other.where().line() - 1)
            .filter(line -> line >= classesField.where().line())
            .min()
            .orElse(lines.size());
    while (end > classesField.where().line()
        && lines.get(end - 1).matches("(?s)\\s*|#.*|\\.\\.\\.\\s*")) {
      end--;
    }
    return end;
  }

  private int indentOfClasses() {
    ConfigNode.Field field = top.fields().get("classes");
    return text.normalized()
        .lines()
        .skip(field == null ? Long.MAX_VALUE : field.where().line())
        .filter(line -> line.stripLeading().startsWith("- "))
        .mapToInt(line -> line.indexOf('-'))
        .findFirst()
        .orElse(2);
  }
}
