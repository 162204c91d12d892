package org.doccov.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.doccov.api.DoccovException;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.names.CommandLineMentions;
import org.doccov.internal.rules.names.PrefixedMentions;
import org.doccov.internal.run.Parallel;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;

/** Finds the names in the prose and examples of a class's docs that its code lacks. */
final class MentionCheck {
  private final Rules.OfMentions rules;
  private final List<SourceRun> code;
  private final List<SourceRun> docs;
  private final Workspace workspace;

  MentionCheck(
      Rules.OfMentions rules, List<SourceRun> code, List<SourceRun> docs, Workspace workspace) {
    this.rules = rules;
    this.code = code;
    this.docs = docs;
    this.workspace = workspace;
  }

  List<Item> staleMentions() {
    List<Item> texts = new ArrayList<>();
    Set<InputFile> read = new HashSet<>();
    for (SourceRun source : docs) {
      if (!source.files().isEmpty() && read.addAll(source.files())) {
        texts.addAll(source.mentions());
      }
    }
    if (read.isEmpty()) {
      throw new DoccovException(
          rules.where(),
          "mentions: the docs side has no files to look at; give a source with 'files', or remove 'mentions'");
    }
    List<Item> stale = new ArrayList<>();
    if (!rules.prefixes().isEmpty()) {
      stale.addAll(notInCodeFiles(PrefixedMentions.in(texts, rules.prefixes()), read));
    }
    if (!rules.programs().isEmpty()) {
      Set<String> options = new HashSet<>();
      code.forEach(source -> options.addAll(source.idsWithHidden()));
      stale.addAll(
          notSearchedFor(
              CommandLineMentions.unknownOptions(
                  texts, rules.programs(), rules.beforeOperands(), options)));
    }
    return stale;
  }

  private List<Item> notInCodeFiles(List<Item> mentions, Set<InputFile> pages) {
    Set<String> unknown =
        mentions.stream().map(Item::id).collect(Collectors.toCollection(HashSet::new));
    // The name of a page, here or beside these, refers to that page and not to the code.
    pages.stream()
        .map(page -> page.path().resolveSibling("."))
        .distinct()
        .map(folder -> folder.toFile().list())
        .filter(Objects::nonNull)
        .flatMap(Arrays::stream)
        .forEach(page -> unknown.remove(page.replaceFirst("\\..*", "")));
    for (SourceRun source : code) {
      source.items().forEach(item -> unknown.remove(item.id()));
      for (Set<String> words :
          Parallel.map(
              unknown.isEmpty() ? List.of() : source.files(),
              file ->
                  PrefixedMentions.wordsIn(
                      workspace.readAndForget(file, source.encoding(), null).text(),
                      rules.prefixes()))) {
        unknown.removeAll(words);
      }
    }
    return notSearchedFor(
        mentions.stream().filter(mention -> unknown.contains(mention.id())).toList());
  }

  /** A search source of the code side may know a name that the others do not. */
  private List<Item> notSearchedFor(List<Item> mentions) {
    Set<String> unknown =
        mentions.stream().map(Item::id).collect(Collectors.toCollection(TreeSet::new));
    for (SourceRun source : code) {
      if (source.isSearch()) {
        source.search(List.copyOf(unknown));
      }
      unknown.removeIf(
          name ->
              source.items().stream().anyMatch(item -> PrefixedMentions.isPartOf(name, item.id())));
    }
    return mentions.stream().filter(mention -> unknown.contains(mention.id())).toList();
  }
}
