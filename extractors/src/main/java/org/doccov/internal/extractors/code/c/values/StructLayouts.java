package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.FragmentParser;
import org.doccov.internal.extractors.code.c.scan.BracedBlock;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.doccov.internal.extractors.code.c.scan.TokenLimits;
import org.jspecify.annotations.Nullable;

/** The members of structures, in order, by tag and by typedef name. */
public final class StructLayouts {
  private static final int MAX_ALIASES = 8;

  /** The option tables of getopt_long, argp, popt and GLib, whose headers are seldom at hand. */
  private static final Map<String, List<String>> WELL_KNOWN =
      Map.of(
          "option",
          List.of("name", "has_arg", "flag", "val"),
          "argp_option",
          List.of("name", "key", "arg", "flags", "doc", "group"),
          "poptOption",
          List.of("longName", "shortName", "argInfo", "arg", "val", "descrip", "argDescrip"),
          "GOptionEntry",
          List.of(
              "long_name",
              "short_name",
              "flags",
              "arg",
              "arg_data",
              "description",
              "arg_description"));

  private final Map<String, List<String>> members = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();

  void define(String type, List<String> names) {
    members.putIfAbsent(type, names);
  }

  void alias(String typedefName, String type) {
    aliases.putIfAbsent(typedefName, type);
  }

  /** These names of a type, and those that they are typedefs of. */
  List<String> withOriginals(List<String> types) {
    List<String> names = new ArrayList<>(types);
    for (int i = 0; i < names.size(); i++) {
      String original = aliases.get(names.get(i));
      if (original != null && !names.contains(original)) {
        names.add(original);
      }
    }
    return names;
  }

  /** Adds what these layouts lack. */
  public void addAll(StructLayouts other) {
    other.members.forEach(this::define);
    other.aliases.forEach(this::alias);
  }

  /** The members of a type as these layouts have it, else as the others do, else as is known. */
  public @Nullable List<String> membersOf(String type, StructLayouts others) {
    String name = type;
    for (int i = 0; name != null && i < MAX_ALIASES; i++) {
      List<String> found = members.getOrDefault(name, others.members.get(name));
      if (found != null || WELL_KNOWN.containsKey(name)) {
        return found != null ? found : WELL_KNOWN.get(name);
      }
      name = aliases.getOrDefault(name, others.aliases.get(name));
    }
    return null;
  }

  /** Reads the body of a structure. A member whose name cannot be told still takes its place. */
  static List<String> readMembers(BracedBlock block, TokenLimits budget) {
    List<String> names = new ArrayList<>();
    List<CToken> member = new ArrayList<>();
    for (CToken token = block.next(); token != null; token = block.next()) {
      budget.requireRoomFor(member.size(), token.offset());
      if (block.depth() > 1 || token.isConditional()) {
        continue;
      }
      if (token.is(';')) {
        addNames(member, names);
        member.clear();
      } else {
        member.add(token.is('}') ? CToken.mark(CToken.Kind.BLOCK, token.offset()) : token);
      }
    }
    return names;
  }

  private static void addNames(List<CToken> member, List<String> names) {
    List<CToken> withoutWidths = new ArrayList<>();
    boolean inWidth = false;
    boolean hasWidth = false;
    for (CToken token : member) {
      inWidth = token.is(':') || (inWidth && !token.is(','));
      hasWidth |= inWidth;
      if (!inWidth) {
        withoutWidths.add(token);
      }
    }
    List<Declarator> declarators = FragmentParser.declarators(withoutWidths);
    for (Declarator declarator : declarators) {
      names.add(declarator.nameText());
    }
    if (declarators.isEmpty() && !member.isEmpty() && !hasWidth) {
      names.add("");
    }
  }
}
