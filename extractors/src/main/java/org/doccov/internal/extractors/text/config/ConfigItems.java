package org.doccov.internal.extractors.text.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.text.AnyComments;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** The keys and placeholders of one configuration file, as items. */
final class ConfigItems {
  private final SourceText text;
  private final ConfigDocument document;
  private final boolean wantsDefaults;

  ConfigItems(SourceText text, ConfigDocument document, boolean wantsDefaults) {
    this.text = text;
    this.document = document;
    this.wantsDefaults = wantsDefaults;
  }

  /** The keys of a depth; or, for null, those that hold no others. */
  List<Item> keys(@Nullable Integer depth) {
    List<Item> marked = AnyComments.apply(text, allKeys());
    List<Item> items = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int exemptDepth = Integer.MAX_VALUE;
    for (int i = 0; i < marked.size(); i++) {
      ConfigKey key = document.keys().get(i);
      // A comment on a map exempts all that lies in it.
      if (key.depth() <= exemptDepth) {
        exemptDepth = marked.get(i).exempt() ? key.depth() : Integer.MAX_VALUE;
      }
      if (depth == null ? !key.holdsKeys() : key.depth() == depth) {
        // A later value belongs to another profile, and one in a list is data.
        boolean isDefault =
            !key.isCommentedOut() && seen.add(key.path()) && !key.path().contains("[*]");
        items.add(
            marked
                .get(i)
                .withExempt(key.depth() >= exemptDepth)
                .withFact(DefaultValue.FACT, isDefault ? defaultOf(key.value()) : null));
      }
    }
    return items;
  }

  List<Item> placeholders() {
    List<Item> items = new ArrayList<>();
    for (ConfigDocument.Value value : document.values()) {
      for (ValuePlaceholder placeholder : ValuePlaceholder.in(value.text())) {
        items.add(
            Item.of(placeholder.name(), value.location())
                .withFact(DefaultValue.FACT, literal(placeholder.fallback())));
      }
    }
    // The keys take part, so that a comment above one without a placeholder exempts no later one.
    int count = items.size();
    items.addAll(allKeys());
    return AnyComments.apply(text, items).subList(0, count);
  }

  private List<Item> allKeys() {
    List<Item> items = new ArrayList<>();
    for (ConfigKey key : document.keys()) {
      items.add(Item.of(key.path(), key.location()));
    }
    return items;
  }

  private @Nullable DefaultValue defaultOf(@Nullable String value) {
    List<ValuePlaceholder> placeholders =
        value == null || !wantsDefaults ? List.of() : ValuePlaceholder.in(value);
    return literal(
        placeholders.size() == 1 && placeholders.get(0).isWhole()
            ? placeholders.get(0).fallback()
            : value);
  }

  /** An empty value mostly means "not set", and the build or the program fills in the others. */
  private @Nullable DefaultValue literal(@Nullable String value) {
    return !wantsDefaults
            || value == null
            || value.matches("(?s)|~|null|@.*@|.*(?:\\$\\{|#\\{|\\{\\{|\n).*")
        ? null
        : new DefaultValue(value);
  }
}
