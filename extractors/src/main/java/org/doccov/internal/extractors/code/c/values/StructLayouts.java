package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The structures and typedefs that a file knows: its own, then those of its headers. */
public final class StructLayouts {
  /**
   * What a type's name stands for.
   *
   * @param originals the type that it is a typedef of, as for {@link CTable#types}
   * @param isArray whether it is an array or a C++ container of that type
   */
  record Definition(@Nullable StructLayout layout, List<String> originals, boolean isArray) {}

  /** No real typedef is so many steps from its structure. */
  private static final int MAX_NAMES = 32;

  /** The option tables of getopt_long, argp, popt and GLib, whose headers are seldom at hand. */
  private static final Map<String, StructLayout> WELL_KNOWN =
      Map.of(
          "option",
          StructLayout.of("name", "has_arg", "flag", "val"),
          "argp_option",
          StructLayout.of("name", "key", "arg", "flags", "doc", "group"),
          "poptOption",
          StructLayout.of(
              "longName", "shortName", "argInfo", "arg", "val", "descrip", "argDescrip"),
          "GOptionEntry",
          StructLayout.of(
              "long_name",
              "short_name",
              "flags",
              "arg",
              "arg_data",
              "description",
              "arg_description"));

  private final Map<String, Definition> own = new HashMap<>();
  private final HeaderValues.@Nullable View headers;
  private Map<String, Definition> others = Map.of();

  StructLayouts(HeaderValues.@Nullable View headers) {
    this.headers = headers;
  }

  /** A structure with a body wins over {@code typedef struct name name}. */
  void define(String name, Definition definition) {
    Definition known = own.get(name);
    if (known == null || (known.layout() == null && definition.layout() != null)) {
      own.put(name, definition);
    }
  }

  /** The file's own types, in a form that holds no more of it. */
  public StructLayouts withoutHeaders() {
    StructLayouts copy = new StructLayouts(null);
    copy.own.putAll(own);
    return copy;
  }

  Map<String, Definition> own() {
    return own;
  }

  /** Lets each of these files use the types of the others, where it finds none itself. */
  public static void share(List<StructLayouts> files) {
    StructLayouts all = new StructLayouts(null);
    for (StructLayouts file : files) {
      file.own.forEach(all::define);
      file.others = all.own;
    }
  }

  private List<Definition> definitions(String name) {
    List<Definition> found = new ArrayList<>(1);
    Definition mine = own.get(name);
    if (mine != null) {
      found.add(mine);
    }
    if (headers != null && (mine == null || mine.layout() == null)) {
      found.addAll(headers.types(name));
    }
    return found;
  }

  /** These names of a type, and those that they are typedefs of. */
  public List<String> withOriginals(List<String> types) {
    List<String> names = new ArrayList<>(types);
    for (int i = 0; i < names.size() && i < MAX_NAMES; i++) {
      List<Definition> found = definitions(names.get(i));
      Definition definition = found.isEmpty() ? others.get(names.get(i)) : found.get(0);
      for (String original : definition == null ? List.<String>of() : definition.originals()) {
        if (!names.contains(original)) {
          names.add(original);
        }
      }
    }
    return names;
  }

  boolean isArray(List<String> types) {
    List<Definition> found = types.isEmpty() ? List.of() : definitions(types.get(0));
    return !found.isEmpty() && found.get(0).isArray();
  }

  /** Null if the members are not known. */
  public @Nullable StructLayout layoutOf(List<String> types) {
    for (String name : withOriginals(types)) {
      List<Definition> found = definitions(name);
      if (others.containsKey(name)) {
        found.add(others.get(name));
      }
      for (Definition definition : found) {
        if (definition.layout() != null) {
          return definition.layout();
        }
      }
      if (WELL_KNOWN.containsKey(name)) {
        return WELL_KNOWN.get(name);
      }
    }
    return null;
  }

  public @Nullable StructLayout layoutOf(CTable table) {
    return table.layout() != null ? table.layout() : layoutOf(table.types());
  }
}
