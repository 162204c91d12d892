package org.doccov.internal.engine;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.doccov.api.DoccovException;
import org.doccov.api.FindingKind;
import org.doccov.api.Problem;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.diff.OptionalItems;
import org.doccov.internal.files.FileFinder;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.marks.RetiringComments;
import org.doccov.internal.rules.marks.UnmatchedNames;
import org.doccov.internal.run.FailureMessages;
import org.doccov.internal.run.FileSource;
import org.doccov.internal.run.NameSearch;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.text.Printable;
import org.doccov.spi.Discovery;
import org.doccov.spi.Extractor;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The reading of one source of a class: its files, then its items or why there are none. */
final class SourceRun {
  /** A warning quotes this much of an extracted text, so that it stays on one line. */
  private static final int EXAMPLE_CHARS = 60;

  /** More explanations would make one warning too long to read. */
  private static final int EXPLANATIONS_SHOWN = 3;

  private final ClassPolicy policy;
  private final String side;
  private final Rules.OfSource source;
  private final Workspace workspace;
  private final List<List<InputFile>> filesByReader = new ArrayList<>();
  private final Set<InputFile> markedIn = new LinkedHashSet<>();
  private final List<Item> items = new ArrayList<>();
  private final Set<String> explanations = Collections.synchronizedSet(new TreeSet<>());
  private final List<Problem> errors = new ArrayList<>();

  SourceRun(ClassPolicy policy, String side, Rules.OfSource source, Workspace workspace) {
    this.policy = policy;
    this.side = side;
    this.source = source;
    this.workspace = workspace;
  }

  /** Finds the files, and notes in {@code reused} whether each has been named before. */
  void findFiles(FileFinder finder, Map<String, Boolean> reused) {
    for (Rules.Reader reader : source.readers()) {
      Options options = reader.options();
      try {
        List<InputFile> files =
            finder.find(
                options.get(RuleKeys.FILES),
                options.get(RuleKeys.EXCLUDE),
                options.where(RuleKeys.FILES));
        filesByReader.add(files);
        markedIn.addAll(
            finder.find(
                options.get(RuleKeys.MARKED_IN), List.of(), options.where(RuleKeys.MARKED_IN)));
        for (InputFile file : files) {
          reused.put(file.name(), reused.containsKey(file.name()));
          // Not every extractor reads its files.
          workspace.inputs().add(file.path());
        }
      } catch (DoccovException failure) {
        errors.addAll(FailureMessages.placed(failure, options.where(RuleKeys.FILES)));
      }
    }
  }

  SourceRun extract(Predicate<InputFile> usedOnce) {
    for (int i = 0; i < filesByReader.size() && errors.isEmpty() && !isSearch(); i++) {
      Rules.Reader reader = source.readers().get(i);
      try {
        List<Item> extracted = reader.extractor().extract(input(i, demands().details(), usedOnce));
        add(reader.steps().apply(extracted));
        if (items.isEmpty() && !extracted.isEmpty()) {
          explanations.clear();
          explanations.add(
              "the extractor found "
                  + extracted.size()
                  + " texts, such as '"
                  + Printable.clip(extracted.get(0).id(), EXAMPLE_CHARS)
                  + "', but 'read-as', 'pick' or 'rewrite' kept none");
        }
      } catch (DoccovException failure) {
        errors.addAll(FailureMessages.placed(failure, source.where()));
      }
    }
    if (policy.reports(FindingKind.DUPLICATE) && side.equals(Engine.DOCS)) {
      LinkedFiles.join(filesByReader, items);
    }
    if (source.readers().size() > 1) {
      items.sort(Comparator.comparing(Item::location));
    }
    return this;
  }

  /** For a {@link NameSearch}: looks for the names that the other side has and this side lacks. */
  void search(List<String> unmatched) {
    Rules.Reader reader = source.readers().get(0);
    if (reader.extractor() instanceof NameSearch search && !unmatched.isEmpty()) {
      // The steps give the spelling to look for.
      Map<String, List<String>> namesBySpelling = new HashMap<>();
      for (String name : unmatched) {
        for (Item spelling : reader.steps().apply(List.of(Item.of(name, source.where())))) {
          namesBySpelling.computeIfAbsent(spelling.id(), first -> new ArrayList<>()).add(name);
        }
      }
      for (Item found : search.find(input(0, Set.of(), file -> true), namesBySpelling.keySet())) {
        add(
            namesBySpelling.getOrDefault(found.id(), List.of()).stream()
                .map(found::withId)
                .toList());
      }
    }
  }

  /** The identifiers of the code, with those that the program hides. */
  List<String> idsWithHidden() {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < filesByReader.size(); i++) {
      Rules.Reader reader = source.readers().get(i);
      reader
          .steps()
          .apply(
              reader.extractor().extract(input(i, Set.of(Source.Detail.MENTIONS), file -> false)))
          .forEach(item -> ids.add(item.id()));
    }
    return ids;
  }

  /** The inline code and the lines of examples in the files of the docs. */
  List<Item> mentions() {
    Extractor own = source.readers().get(0).extractor();
    Source input = input(0, Set.of(Source.Detail.MENTIONS), file -> false);
    Discovery discovery = own.discovery();
    if (discovery == null || discovery.side() != Discovery.Side.DOCS) {
      return MentionReader.byFormat(input, workspace, source.where());
    }
    // Many classes may share one manual, each with sections of its own.
    Discovery.ScopeKeys scope = discovery.scopeKeys();
    List<Object> identity =
        new ArrayList<>(List.of("mentions", own.name(), files(), String.valueOf(encoding())));
    for (Key<?> key : own.keys()) {
      if (scope == null
          || !(key.name().equals(scope.include()) || key.name().equals(scope.exclude()))) {
        identity.add(String.valueOf(input.options().find(key)));
      }
    }
    return List.of(
        workspace.shared(
            identity.toString(), Item[].class, () -> own.extract(input).toArray(new Item[0])));
  }

  private Source input(int reader, Set<Source.Detail> details, Predicate<InputFile> usedOnce) {
    Rules.Reader rules = source.readers().get(reader);
    return new FileSource(
        workspace,
        rules.options(),
        filesByReader.get(reader),
        rules.encoding(),
        details,
        demands().facts(),
        usedOnce,
        explanations::add);
  }

  private void add(List<Item> found) {
    boolean optional = isOptional();

    boolean exemptsRetired = source.readers().get(0).options().get(RuleKeys.EXEMPT_RETIRED);
    boolean mayBeGarbled = workspace.guessedAnyEncoding();
    for (Item item : found) {
      items.add(
          optional
                  || (exemptsRetired
                      && RetiringComments.retire(
                          textOf(item.location().file()), item.location().line() - 1))
              ? OptionalItems.mark(item)
              : item);
      if (mayBeGarbled) {
        workspace.warnIfGarbled(
            item.id(), item.location(), "save it as UTF-8, or give the source its 'encoding'");
      }
    }
  }

  boolean mayExcuse() {
    Options options = source.readers().get(0).options();
    return !isOptional()
        && !files().isEmpty()
        && (wantsAliases() || options.has(RuleKeys.EXEMPT_MARKED));
  }

  private boolean wantsAliases() {
    return policy.aliasesOptional() && side.equals(Engine.CODE);
  }

  /** Takes the unmatched names of this side, and those of the other. */
  void excuse(List<String> unmatched, List<String> stale) {
    new MarkedItems(source.readers().get(0).options(), markedIn, this::textOf)
        .excuse(items, new UnmatchedNames(unmatched, stale), wantsAliases());
  }

  private SourceDemands demands() {
    return new SourceDemands(policy, side, source.readers().get(0).options());
  }

  private SourceText textOf(String file) {
    return workspace.read(workspace.file(file), encoding(), null);
  }

  /** The warning for a source without items, with how far it got. */
  Problem whyEmpty() {
    String howFar = String.join("; ", explanations.stream().limit(EXPLANATIONS_SHOWN).toList());
    return Problem.at(
        source.where(),
        "this "
            + side
            + " source of class '"
            + policy.name()
            + "' yields no items"
            + (howFar.isEmpty() ? "" : ": " + howFar)
            + "; check its keys with 'doccov list'");
  }

  boolean isSearch() {
    return source.readers().get(0).extractor() instanceof NameSearch;
  }

  boolean isOptional() {
    return isSearch() || source.readers().get(0).options().get(RuleKeys.OPTIONAL);
  }

  List<InputFile> files() {
    return filesByReader.get(0);
  }

  @Nullable Charset encoding() {
    return source.readers().get(0).encoding();
  }

  String side() {
    return side;
  }

  List<Item> items() {
    return items;
  }

  List<Problem> errors() {
    return errors;
  }
}
