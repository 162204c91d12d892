package org.doccov.internal.rules;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.api.DoccovException;
import org.doccov.api.Problem;
import org.doccov.internal.extractors.Extractors;
import org.doccov.internal.rules.tree.ConfigNode;
import org.doccov.internal.rules.tree.ConfigParser;
import org.doccov.internal.run.RulesSection;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.spi.Options;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Finds a rules file and validates it whole. */
public final class RulesFile {
  public static final List<String> DEFAULT_NAMES =
      List.of("doccov.yml", "doccov.yaml", "doccov.json");

  private final NodeConverter values = new NodeConverter();

  private RulesFile() {}

  /** The rules file of a folder, or of the nearest folder above it that has one. */
  public static Path findFrom(Path start) {
    for (Path folder = start.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      Path found = in(folder);
      if (found != null) {
        return found;
      }
    }
    throw new DoccovException(
        "there is no doccov.yml in "
            + start
            + " or above it; write one with 'doccov init', or name one with --rules");
  }

  /** The rules file of that very folder, if it has one. */
  public static @Nullable Path in(Path folder) {
    for (String name : DEFAULT_NAMES) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        return folder.resolve(name);
      }
    }
    return null;
  }

  /**
   * Reads a rules file.
   *
   * @param root null for the file's own folder
   * @throws DoccovException with every fault of the file, each with its line
   */
  public static Rules load(Path file, @Nullable Path root) {
    Path absolute = file.toAbsolutePath().normalize();
    Workspace workspace =
        new Workspace(
            root != null ? root : Objects.requireNonNullElse(absolute.getParent(), absolute));
    if (!Files.exists(absolute)) {
      throw new DoccovException(
          "there is no rules file "
              + absolute
              + "; correct the path, or write one with 'doccov init'");
    }
    if (!Files.isDirectory(workspace.root())) {
      throw new DoccovException(
          "the root " + workspace.root() + " is not a folder; correct --root");
    }
    SourceText text = workspace.readAndForget(workspace.file(absolute), null, null);
    for (int i = 0; workspace.guessedAnyEncoding() && i < text.lineCount(); i++) {
      workspace.warnIfGarbled(
          text.line(i).replaceFirst("(^|\\s)#.*", "").strip(),
          text.location(i),
          "save it as UTF-8");
    }
    return parse(text, workspace.root()).withWarnings(workspace.warnings());
  }

  /** Validates rules that a program has built. */
  public static Rules of(ConfigNode top, InputFile file, Path root) {
    RulesFile reader = new RulesFile();
    Rules rules = reader.read(top, file, root);
    if (!reader.values.problems().isEmpty()) {
      throw new DoccovException(reader.values.problems());
    }
    return rules;
  }

  public static Rules parse(SourceText text, Path root) {
    RulesFile reader = new RulesFile();
    try {
      Rules rules = reader.read(ConfigParser.parse(text), text.file(), root);
      if (reader.values.problems().isEmpty()) {
        return rules;
      }
    } catch (DoccovException fatal) {
      reader.values.problems().addAll(fatal.problems());
    }
    Set<Problem> shown = new TreeSet<>();
    for (Problem problem : reader.values.problems()) {
      boolean hasLine =
          text.file().name().equals(problem.file())
              && problem.line() > 0
              && problem.line() <= text.lineCount();
      shown.add(
          hasLine
              ? new Problem(
                  problem.message(), problem.file(), problem.line(), text.line(problem.line() - 1))
              : problem);
    }
    throw new DoccovException(shown);
  }

  private Rules read(ConfigNode root, InputFile file, Path folder) {
    if (!(root instanceof ConfigNode.Mapping top)) {
      throw new DoccovException(
          root.where(),
          "a rules file holds the keys 'version: 1' and 'classes'; 'doccov init' writes one");
    }
    checkVersion(top);
    List<RulesSection> known = Extractors.sections();
    List<String> others = new ArrayList<>(RuleKeys.TOP_OTHERS);
    for (RulesSection section : known) {
      others.add(section.name());
    }
    Options options = values.options(top, RuleKeys.TOP, others, "the rules file");
    ConfigNode.Field classes = top.fields().get("classes");
    Rules rules =
        new Rules(
            file,
            folder,
            options.get(RuleKeys.BASELINE),
            classes(classes),
            sections(top, known),
            List.of());
    if (rules.classes().isEmpty() && !rules.hasSectionChecks() && values.problems().isEmpty()) {
      values.fault(
          classes != null ? classes.where() : top.where(),
          "classes: these rules check nothing; add a class with 'name', 'code' and 'docs'");
    }
    return rules;
  }

  /** For a newer version, only the version is reported. Other errors could be false. */
  private void checkVersion(ConfigNode.Mapping top) {
    ConfigNode.Field field = top.fields().get("version");
    if (field == null) {
      values.fault(
          top.where(), "the key 'version' is missing; add 'version: " + RuleKeys.VERSION + "'");
      return;
    }
    Integer version = values.number(field, 1);
    if (version != null && version > RuleKeys.VERSION) {
      throw new DoccovException(
          field.where(),
          "version: these rules have version "
              + version
              + ", and this doccov reads version "
              + RuleKeys.VERSION
              + "; upgrade doccov");
    }
  }

  private List<Rules.OfClass> classes(ConfigNode.@Nullable Field field) {
    List<Rules.OfClass> classes = new ArrayList<>();
    if (field == null || (field.value() instanceof ConfigNode.Scalar scalar && scalar.absent())) {
      return classes;
    }
    ClassParser reader = new ClassParser(values);
    for (ConfigNode element : NodeConverter.elements(field.value())) {
      ConfigNode.Mapping mapping =
          values.mapping("classes", element, "{name: functions, code: ..., docs: ...}");
      if (mapping != null) {
        classes.add(reader.read(mapping));
      }
    }
    return classes;
  }

  private List<Rules.OfSection> sections(ConfigNode.Mapping top, List<RulesSection> known) {
    List<Rules.OfSection> sections = new ArrayList<>();
    for (RulesSection section : known) {
      ConfigNode.Field field = top.fields().get(section.name());
      ConfigNode.Mapping mapping =
          field == null ? null : values.mapping(section.name(), field.value(), section.example());
      if (mapping == null) {
        continue;
      }
      int before = values.problems().size();
      Options options =
          values.options(mapping, section.keys(), List.of(), "'" + section.name() + "'");
      try {
        if (values.problems().size() == before) {
          section.validate(options);
        }
      } catch (DoccovException rejected) {
        values.problems().addAll(rejected.problems());
      }
      sections.add(new Rules.OfSection(section, options));
    }
    return sections;
  }
}
