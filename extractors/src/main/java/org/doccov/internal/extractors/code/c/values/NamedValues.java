package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the variables and constants in scope may hold, and which tables they point into. */
final class NamedValues {
  /** A variable that is given more values is a loop's or a parser's, and counts as computed. */
  private static final int MAX_VALUES = 1000;

  private static final List<CValue> COMPUTED = List.of(new CValue(CValue.Form.COMPUTED, "", 0));

  private final Map<String, List<CValue>> atFileScope = new HashMap<>();
  private final Map<String, List<CValue>> locals = new HashMap<>();
  private final Map<String, CTable> tablesAtFileScope = new HashMap<>();
  private final Map<String, CTable> localTables = new HashMap<>();
  private final Set<CTable> included = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final HeaderValues.@Nullable View headers;

  NamedValues(HeaderValues.@Nullable View headers) {
    this.headers = headers;
  }

  Map<String, List<CValue>> fileConstants() {
    return atFileScope;
  }

  Map<String, CTable> fileTables() {
    return tablesAtFileScope;
  }

  /** Empty if nothing is known of the name. */
  List<CValue> valuesOf(String name) {
    List<CValue> own = locals.get(name);
    own = own != null ? own : atFileScope.get(name);
    if (own != null || headers == null) {
      return own == null ? List.of() : own;
    }
    List<CValue> found = List.of();
    for (List<CValue> ofHeader : headers.constants(name)) {
      found = joined(found, ofHeader);
    }
    return found;
  }

  boolean isIncluded(CTable table) {
    return included.contains(table);
  }

  private @Nullable CTable ownTable(String name) {
    CTable local = localTables.get(name);
    return local != null || locals.containsKey(name) ? local : tablesAtFileScope.get(name);
  }

  @Nullable CTable table(String name) {
    CTable own = ownTable(name);
    if (own != null || headers == null || locals.containsKey(name)) {
      return own;
    }
    List<CTable> found = headers.tables(name);
    if (found.isEmpty()) {
      return null;
    }
    included.add(found.get(0));
    return found.get(0);
  }

  void declareTable(String name, CTable table, boolean local) {
    (local ? localTables : tablesAtFileScope).put(name, table);
  }

  /** At file scope a second declaration is in another branch of a conditional, and both count. */
  void declare(String name, List<CValue> values, boolean local) {
    if (local) {
      locals.put(name, values);
      localTables.remove(name);
    } else {
      atFileScope.put(name, joined(atFileScope.getOrDefault(name, List.of()), values));
    }
  }

  /** Adds to what a variable may hold. */
  void assign(String name, List<CValue> values) {
    Map<String, List<CValue>> scope =
        !locals.containsKey(name) && atFileScope.containsKey(name) ? atFileScope : locals;
    scope.put(name, joined(scope.getOrDefault(name, List.of()), values));
  }

  static List<CValue> computed() {
    return COMPUTED;
  }

  private static List<CValue> joined(List<CValue> known, List<CValue> more) {
    if (known.isEmpty() || known.get(0).form() == CValue.Form.EXTERN) {
      return more;
    } else if (!more.isEmpty() && more.get(0).form() == CValue.Form.EXTERN) {
      return known;
    }
    if (known.size() > MAX_VALUES || (isOnlyComputed(known) && isOnlyComputed(more))) {
      return known;
    }
    Set<String> seen = new HashSet<>();
    List<CValue> all = new ArrayList<>();
    for (List<CValue> values : List.of(known, more)) {
      for (CValue value : values) {
        if (all.size() < MAX_VALUES && seen.add(value.form().name().concat(value.text()))) {
          all.add(value);
        }
      }
    }
    all.addAll(all.size() == MAX_VALUES ? COMPUTED : List.of());
    return all;
  }

  private static boolean isOnlyComputed(List<CValue> values) {
    return values.size() == 1 && values.get(0).form() == CValue.Form.COMPUTED;
  }

  void leaveFunction() {
    locals.clear();
    localTables.clear();
  }
}
