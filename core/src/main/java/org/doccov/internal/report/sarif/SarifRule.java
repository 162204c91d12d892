package org.doccov.internal.report.sarif;

import org.doccov.api.FindingKind;
import org.doccov.internal.report.common.FindingView;

/** What SARIF viewers show about one kind of finding. */
record SarifRule(String id, String summary, String help) {
  /** The switch has no default, so that a new kind does not compile without its description. */
  static SarifRule of(FindingKind kind) {
    String id = kind.key();
    return switch (kind) {
      case MISSING ->
          new SarifRule(
              id,
              "An item is in the code but not in the docs.",
              "Document the item. If users should not see it, add it to the class's 'ignore' list"
                  + " or put a doccov:ignore comment on it.");
      case NONEXISTENT ->
          new SarifRule(
              id,
              "An item is in the docs but not in the code.",
              "Correct the name in the docs, or remove the entry if the item is gone.");
      case MISMATCHED ->
          new SarifRule(
              id,
              "A documented prototype, default, argument or letter differs from the code.",
              "Make the docs agree with the declaration.");
      case DUPLICATE ->
          new SarifRule(
              id, "An item is documented by two separate entries.", "Join the entries into one.");
      case UNDESCRIBED ->
          new SarifRule(id, "An item has an entry with no text.", "Write the entry's text.");
    };
  }

  static SarifRule ofEditorial(FindingView finding) {
    return new SarifRule(
        finding.rule(),
        "The editorial check '" + finding.kind() + "' found a fault in a Texinfo manual.",
        "Edit the manual at that line; 'doccov lint --only "
            + finding.kind()
            + "' repeats the check.");
  }
}
