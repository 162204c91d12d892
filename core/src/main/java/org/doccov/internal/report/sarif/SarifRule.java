package org.doccov.internal.report.sarif;

/** What SARIF viewers show about one kind of finding. */
record SarifRule(String id, String summary, String help) {
  static SarifRule named(String id) {
    return switch (id) {
      case "missing" ->
          new SarifRule(
              id,
              "An item is in the code but not in the docs.",
              "Document the item. If users should not see it, add it to the class's 'ignore' list"
                  + " or put a doccov:ignore comment on it.");
      case "nonexistent" ->
          new SarifRule(
              id,
              "An item is in the docs but not in the code.",
              "Correct the name in the docs, or remove the entry if the item is gone.");
      case "mismatched" ->
          new SarifRule(
              id,
              "A documented C prototype differs from the declared one.",
              "Make the return type and the parameters in the docs agree with the declaration.");
      case "duplicate" ->
          new SarifRule(
              id, "An item is documented by two separate entries.", "Join the entries into one.");
      case "undescribed" ->
          new SarifRule(id, "An item has an entry with no text.", "Write the entry's text.");
      default -> {
        String check = id.substring(id.indexOf('/') + 1);
        yield new SarifRule(
            id,
            "The editorial check '" + check + "' found a fault in a Texinfo manual.",
            "Edit the manual at that line; 'doccov lint --only " + check + "' repeats the check.");
      }
    };
  }
}
