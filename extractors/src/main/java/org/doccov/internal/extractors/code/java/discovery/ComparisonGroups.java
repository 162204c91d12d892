package org.doccov.internal.extractors.code.java.discovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.java.discovery.FileGroups.Proposal;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.text.Regexes;
import org.doccov.spi.NameGroup;

/** Proposes the strings that a method compares one variable with, or switches on. */
final class ComparisonGroups {
  private ComparisonGroups() {}

  static void find(FileGroups groups) {
    List<MethodCall> comparisons = new ArrayList<>();
    Map<String, Set<String>> subjectsByMember = new LinkedHashMap<>();
    for (MethodCall call : groups.file.calls) {
      if (call.method().equals(MethodCall.COMPARISON)) {
        comparisons.add(call);
        if (groups.analysis.constants().tryToFold(call.arguments().get(0)) instanceof String) {
          subjectsByMember
              .computeIfAbsent(call.member().name, first -> new LinkedHashSet<>())
              .add(DottedNames.last(requireNonNull(call.receiver()).text()));
        }
      }
    }
    List<Proposal> alternatives = new ArrayList<>();
    List<Proposal> inAnyMember = new ArrayList<>();
    subjectsByMember.forEach(
        (member, subjects) -> {
          for (String subject : subjects) {
            if (!subject.isEmpty()) {
              Proposal anywhere = proposal(Regexes.literal(subject), subject);
              alternatives.add(
                  anywhere
                      .with("within", Regexes.literal(member))
                      .labelled(member + " " + subject));
              inAnyMember.add(anywhere);
            }
          }
          if (subjects.size() > 1 || subjects.contains("")) {
            alternatives.add(proposal(".*", member).with("within", Regexes.literal(member)));
          }
        });
    alternatives.addAll(inAnyMember);
    groups.offerStrings(alternatives, comparisons);
  }

  private static Proposal proposal(String compared, String label) {
    return new Proposal(
        NameGroup.keys(
            "extractor",
            "java-call",
            "compared",
            compared,
            "exempt-if",
            List.of("help", "deprecated")),
        NameGroup.Kind.NAMES,
        label);
  }
}
