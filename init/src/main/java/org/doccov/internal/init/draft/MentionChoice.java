package org.doccov.internal.init.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.doccov.api.FindingKind;
import org.doccov.api.Report;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.names.PrefixedMentions;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;

/** Turns on {@code mentions} where the prefix or the program is known. */
final class MentionChoice {

  private final TrialRuns trials;
  private final List<ClassDraft> classes;

  private final Excuses excuses;

  MentionChoice(TrialRuns trials, Excuses excuses, List<ClassDraft> classes) {
    this.excuses = excuses;
    this.trials = trials;
    this.classes = classes;
  }

  ClassDraft choose(ClassDraft draft) {
    if (draft.checksOnlyTheDocs()) {
      return draft;
    }
    if (draft.pairing().isOptions()) {
      // With subcommands, each class has only a part of the program's options.
      boolean hasAllOptions =
          classes.stream()
              .noneMatch(
                  other ->
                      !other.pairing().code().equals(draft.pairing().code())
                          && ((other.pairing().isOptions() && other.program.equals(draft.program))
                              || other.pairing().main().group().kind() == NameGroup.Kind.COMMANDS));
      if (hasAllOptions && !draft.program.isEmpty()) {
        draft.mentions.put(RuleKeys.PROGRAM.name(), draft.program);
      }
    } else if (draft.pairing().main().isKnownKind()) {
      String prefix = NameShape.usualPrefix(draft.pairing().sharedNames());
      if (prefix.matches(".*[_.]")) {
        draft.mentions.put(RuleKeys.PREFIX.name(), prefix);
      }
    }
    if (!draft.mentions.isEmpty()) {
      verify(draft);
    }
    if (!draft.staleMentions.isEmpty() && draft.pairing().isOptions()) {
      allowForOtherPrograms(draft);
    }
    if (!draft.staleMentions.isEmpty()) {
      searchCode(draft);
    }
    return draft;
  }

  /**
   * Unknown options after an operand are the sign of a subcommand, or of a program that this one
   * runs.
   */
  private void allowForOtherPrograms(ClassDraft draft) {
    int before = draft.staleMentions.size();
    draft.mentions.put(RuleKeys.BEFORE_OPERANDS.name(), true);
    verify(draft);
    if (draft.staleMentions.size() == before) {
      draft.mentions.remove(RuleKeys.BEFORE_OPERANDS.name());
    }
  }

  private void searchCode(ClassDraft draft) {
    Stream<String> found =
        draft.code.stream()
            .filter(source -> source.draft().isSearch())
            .flatMap(source -> source.ids().stream());
    excuses.addCodeSearch(
        draft,
        Stream.concat(
                Stream.concat(found, draft.differ().nonexistent().stream()),
                draft.staleMentions.stream().map(Item::id))
            .distinct()
            .toList());
    dropKnownMentions(draft);
    excuses.addOtherSettings(draft, draft.staleMentions.stream().map(Item::id).toList());
    dropKnownMentions(draft);
  }

  private static void dropKnownMentions(ClassDraft draft) {
    List<Item> code = ClassDraft.items(draft.code);
    draft.staleMentions =
        draft.staleMentions.stream()
            .filter(
                mention ->
                    code.stream()
                        .noneMatch(item -> PrefixedMentions.isPartOf(mention.id(), item.id())))
            .toList();
  }

  private void verify(ClassDraft draft) {
    Report report = trials.engine(List.of(draft.asRules())).checkWithoutBaseline();
    if (!report.errors().isEmpty()
        || report.warnings().size()
            > Stream.concat(draft.code.stream(), draft.docs.stream())
                .mapToInt(source -> source.warnings().size())
                .sum()) {
      draft.mentions.clear();
      return;
    }
    Set<String> listed = new HashSet<>(draft.differ().nonexistent());
    ClassDraft.items(draft.code).forEach(item -> listed.add(item.id()));
    draft.staleMentions =
        report.classes().get(0).findings(FindingKind.NONEXISTENT).stream()
            .filter(finding -> !listed.contains(finding.id()))
            .map(finding -> Item.of(finding.id(), finding.locations().get(0)))
            .toList();
  }
}
