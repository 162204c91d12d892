package org.doccov.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names that share a context in one file, such as a field of a table or the items of a list.
 *
 * @param keys the source that yields exactly these items from that file, less its files and the
 *     {@link Discovery.ScopeKeys}. It starts with {@code extractor} or {@code preset}. Each value
 *     is a text, a number, a flag, or a list or map of those
 * @param file the file that the source lists; items may lie in files that it includes
 * @param items null if init should run the source to learn them, as it must for a preset
 * @param label what a person would call the context: a table's variable, a function, a column's
 *     header
 * @param scopes the titles of the sections around the items, outermost first
 * @param factKeys further keys with which the items may carry facts, such as each field that could
 *     hold a default. Init tries each, and keeps the one that the docs agree with
 * @param isOfAnyData whether the keys also fit data that users never write, such as requests and
 *     replies. Init then demands no entries for a file that the docs are not about
 */
public record NameGroup(
    Map<String, Object> keys,
    String file,
    @Nullable List<Item> items,
    NameGroup.Kind kind,
    String label,
    List<String> scopes,
    List<Map<String, Object>> factKeys,
    boolean isOfAnyData) {
  /** What the names are, as far as the reader can tell. */
  public enum Kind {
    /** As users type them, with their dashes. */
    OPTIONS,
    COMMANDS,
    SETTINGS,
    ENVIRONMENT_VARIABLES,
    FUNCTIONS,
    FUNCTION_MACROS,
    CONSTANTS,
    TYPES,
    VARIABLES,
    /** Strings or names whose use the reader does not know. */
    NAMES,
    /** Texts of a manual that may start with names, such as {@code -j, --jobs=N} or a list item. */
    ENTRIES,
    /** Names in running text. */
    MENTIONS
  }

  public NameGroup(
      Map<String, Object> keys, String file, @Nullable List<Item> items, Kind kind, String label) {
    this(keys, file, items, kind, label, List.of(), List.of());
  }

  public NameGroup(
      Map<String, Object> keys,
      String file,
      @Nullable List<Item> items,
      Kind kind,
      String label,
      List<String> scopes,
      List<Map<String, Object>> factKeys) {
    this(keys, file, items, kind, label, scopes, factKeys, false);
  }

  /** What a preset yields from a file. */
  public static NameGroup ofPreset(String preset, String file, Kind kind) {
    return new NameGroup(keys("preset", preset), file, null, kind, preset);
  }

  /** A map that keeps its order, from keys and values in turn. */
  public static Map<String, Object> keys(Object... keysAndValues) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      keys.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return keys;
  }

  public NameGroup withScopes(List<String> newScopes) {
    return new NameGroup(keys, file, items, kind, label, newScopes, factKeys, isOfAnyData);
  }

  public NameGroup withFactKeys(List<Map<String, Object>> newFactKeys) {
    return new NameGroup(keys, file, items, kind, label, scopes, newFactKeys, isOfAnyData);
  }

  public NameGroup ofAnyData() {
    return new NameGroup(keys, file, items, kind, label, scopes, factKeys, true);
  }
}
