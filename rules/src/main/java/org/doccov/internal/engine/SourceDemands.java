package org.doccov.internal.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.FindingKind;
import org.doccov.internal.diff.ClassPolicy;
import org.doccov.internal.diff.FactComparison;
import org.doccov.internal.rules.RuleKeys;
import org.doccov.internal.rules.marks.Mark;
import org.doccov.spi.Fact;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.doccov.spi.Spellings;

/** What a source must yield besides names, for the checks that its class asks for. */
record SourceDemands(ClassPolicy policy, String side, Options options) {
  private List<FactComparison> comparisons() {
    return policy.reports(FindingKind.MISMATCHED) ? policy.compare() : List.of();
  }

  Set<Fact<?>> facts() {
    Set<Fact<?>> facts = new HashSet<>();
    for (FactComparison comparison : comparisons()) {
      facts.addAll(comparison.factsNeeded());
    }
    if (policy.aliasesOptional()) {
      facts.add(Spellings.FACT);
      if (side.equals(Engine.CODE)) {
        facts.add(OptionArgument.FACT);
      }
    }
    return facts;
  }

  Set<Source.Detail> details() {
    Set<Source.Detail> details = new HashSet<>();
    if (side.equals(Engine.DOCS)) {
      for (FactComparison comparison : comparisons()) {
        details.addAll(comparison.docsDetails());
      }
      if (policy.aliasesOptional()
          || policy.reports(FindingKind.DUPLICATE)
          || policy.reports(FindingKind.UNDESCRIBED)) {
        details.add(Source.Detail.ENTRIES);
      }
      if (options.get(RuleKeys.EXEMPT_MARKED).contains(Mark.REMOVED.key())) {
        details.addAll(List.of(Source.Detail.ENTRIES, Source.Detail.ENTRY_TEXT));
      }
    }
    return details;
  }
}
