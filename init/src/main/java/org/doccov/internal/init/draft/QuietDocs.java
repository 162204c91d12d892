package org.doccov.internal.init.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.doccov.api.Problem;
import org.doccov.internal.init.groups.DocsList;
import org.doccov.internal.init.sources.SourceDraft;
import org.doccov.internal.init.sources.TrialRuns;
import org.doccov.spi.Discovery;

/** Keeps a source of the docs away from the parts that its reader warns of. */
final class QuietDocs {
  /** A search of the text excuses the few names that are lost with a page. */
  private static final double LEAST_KEPT = 0.7;

  private QuietDocs() {}

  /** The source itself, if no narrower one is quiet. */
  static TrialRuns.Result narrowed(
      TrialRuns.Result source, List<DocsList> lists, TrialRuns trials) {
    Set<String> warning =
        source.warnings().stream()
            .map(Problem::file)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<SourceDraft> choices = new ArrayList<>();
    Discovery.ScopeKeys scope = lists.get(0).scopeKeys();
    if (scope != null
        && lists.stream().noneMatch(list -> list.scopes().isEmpty() || list.isMentions())) {
      choices.add(
          source
              .draft()
              .with(scope.include(), lists.stream().map(DocsList::title).distinct().toList()));
    }
    choices.add(
        source
            .draft()
            .withFiles(
                source.draft().files().stream().filter(file -> !warning.contains(file)).toList()));
    return choices.stream()
        .filter(choice -> !choice.files().isEmpty())
        .map(choice -> trials.run(choice, Discovery.Side.DOCS))
        .filter(
            result ->
                result.warnings().isEmpty()
                    && result.ids().size() >= LEAST_KEPT * source.ids().size())
        .findFirst()
        .orElse(source);
  }
}
