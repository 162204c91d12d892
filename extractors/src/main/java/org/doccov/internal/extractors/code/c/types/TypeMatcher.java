package org.doccov.internal.extractors.code.c.types;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.NamingConventions;
import org.doccov.internal.extractors.code.c.types.CType.Parameter;
import org.doccov.internal.extractors.code.c.types.CType.Rest;
import org.jspecify.annotations.Nullable;

/** Compares a declared type with a documented one. What it cannot tell counts as equal. */
final class TypeMatcher {
  private final TypeNames names;

  /** Typedefs can refer to each other without end. */
  private int stepsLeft = 20_000;

  private int depth;

  TypeMatcher(TypeNames names) {
    this.names = names;
  }

  /** How two functions differ, or null. */
  @Nullable String difference(CType.Function declared, CType.Function documented) {
    List<String> differences = new ArrayList<>();
    if (!same(declared.result(), documented.result(), Place.RESULT)) {
      differences.add("the return types differ");
    }
    List<Parameter> mine = declared.parameters();
    List<Parameter> theirs = documented.parameters();
    if (!sameCount(declared, documented)) {
      differences.add(
          count(documented, true) + " documented, " + count(declared, false) + " declared");
    } else {
      for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
        if (!same(mine.get(i), theirs.get(i), declared.rest())) {
          differences.add(
              "parameter "
                  + (i + 1)
                  + " is documented as '"
                  + theirs.get(i).text()
                  + "', declared as '"
                  + mine.get(i).text()
                  + "'");
        }
      }
    }
    return differences.isEmpty() ? null : String.join("; ", differences);
  }

  private static String count(CType.Function function, boolean withNoun) {
    int count = function.parameters().size();
    return count
        + (!withNoun ? "" : count == 1 ? " parameter" : " parameters")
        + (function.rest() == Rest.VARIADIC ? " and '...'" : "");
  }

  private boolean sameCount(CType.Function declared, CType.Function documented) {
    int mine = declared.parameters().size();
    int theirs = documented.parameters().size();
    if (declared.rest() == Rest.UNSPECIFIED
        || declared.rest() == Rest.UNKNOWN
        || documented.rest() == Rest.UNKNOWN
        || (mine != theirs && mayHideParameters(declared))) {
      return true;
    } else if (declared.rest() == Rest.VARIADIC && theirs > mine) {
      // A manual may spell out what goes in place of the dots.
      return !documented.parameters().get(mine).words().contains("va_list");
    }
    return mine == theirs
        && (declared.rest() == Rest.VARIADIC) == (documented.rest() == Rest.VARIADIC);
  }

  /** As {@code VOID} or {@code ZK_CONTEXT_ARGS} may, where it is not known to be a type. */
  private boolean mayHideParameters(CType.Function function) {
    for (Parameter parameter : function.parameters()) {
      String word = parameter.loneWord();
      if (word != null
          && NamingConventions.isMacroLike(word)
          && (word.contains("VOID")
              || word.contains("ARGS")
              || word.contains("PARAMS")
              || word.contains("ELLIPS"))) {
        return true;
      }
    }
    return false;
  }

  private boolean same(Parameter declared, Parameter documented, Rest rest) {
    String word = documented.loneWord();
    // A manual may give a parameter's name alone, or the constant that selects one use of a call.
    boolean untyped =
        word != null
            && !NamingConventions.isTypeLike(word)
            && ((declared.words().contains(plain(word)) && isNameOf(declared, word))
                || (rest == Rest.VARIADIC && Character.isUpperCase(word.charAt(0))));
    return untyped || same(declared.type(), documented.type(), Place.PARAMETER);
  }

  private static boolean isNameOf(Parameter declared, String word) {
    CType type = declared.type();
    while (type instanceof CType.Pointer pointer) {
      type = pointer.target();
    }
    return !(type instanceof CType.Named named && named.names().contains(word));
  }

  /** Where a type stands. Qualifiers of a parameter or a result do not concern the caller. */
  private enum Place {
    RESULT,
    PARAMETER,
    INNER
  }

  private boolean same(CType declared, CType documented, Place place) {
    if (depth == Limits.NESTING) {
      return true;
    }
    depth++;
    boolean same = false;
    List<CType> theirs = names.expansions(documented);
    for (CType mine : names.expansions(declared)) {
      for (int i = 0; !same && i < theirs.size(); i++) {
        same =
            --stepsLeft < 0
                || sameShape(adjusted(mine, place), adjusted(theirs.get(i), place), place);
      }
    }
    depth--;
    return same;
  }

  /** An array or a function is passed as a pointer (C17 6.7.6.3). */
  private static CType adjusted(CType type, Place place) {
    if (place == Place.PARAMETER && type instanceof CType.Array array) {
      return new CType.Pointer(array.element(), 0);
    }
    return place == Place.PARAMETER && type instanceof CType.Function
        ? new CType.Pointer(type, 0)
        : type;
  }

  private boolean sameShape(CType a, CType b, Place place) {
    if (isUnknown(a) || isUnknown(b)) {
      return true;
    } else if (place == Place.INNER
        && a.qualifiers() != b.qualifiers()
        && ((a.qualifiers() | b.qualifiers()) & CType.UNKNOWN_QUALIFIERS) == 0) {
      return false;
    } else if (a instanceof CType.Named mine && b instanceof CType.Named theirs) {
      return hasNameOf(mine, theirs) || hasNameOf(theirs, mine);
    } else if (a instanceof CType.Pointer mine && b instanceof CType.Pointer theirs) {
      return same(mine.target(), theirs.target(), Place.INNER);
    } else if (a instanceof CType.Array mine && b instanceof CType.Array theirs) {
      return same(mine.element(), theirs.element(), Place.INNER);
    } else if (a instanceof CType.Function mine && b instanceof CType.Function theirs) {
      return theirs.rest() == Rest.UNSPECIFIED
          ? same(mine.result(), theirs.result(), Place.RESULT)
          : difference(mine, theirs) == null;
    }
    return false;
  }

  /** A reserved name in capitals is a system header's macro, as {@code __SOCKADDR_ARG} is. */
  private boolean isUnknown(CType type) {
    return type instanceof CType.Unknown
        || (type instanceof CType.Named named
            && named.names().size() == 1
            && named.names().get(0).startsWith("__")
            && NamingConventions.isMacroLike(named.names().get(0))
            && !named.names().get(0).contains("_TYPE")
            && !NamingConventions.isTypeLike(plain(named.names().get(0)))
            && names.expansions(type).size() == 1);
  }

  /** Whether the likeliest name of one type is among those of the other. */
  private static boolean hasNameOf(CType.Named a, CType.Named b) {
    String name = a.names().get(0);
    String bare = withoutTagKeyword(name);
    for (String other : b.names()) {
      boolean bothTagged = !bare.equals(name) && !withoutTagKeyword(other).equals(other);
      if (bothTagged ? name.equals(other) : plain(bare).equals(plain(withoutTagKeyword(other)))) {
        return true;
      }
    }
    // A macro may stand for one of several widths, as UCHAR does for UCHAR8.
    if (NamingConventions.isMacroLike(name)
        && name.contains("_")
        && b.names().stream()
            .anyMatch(
                other ->
                    other.startsWith(name) && other.substring(name.length()).matches("8|16|32"))) {
      return true;
    }
    // System headers turn an int into a private enumeration, for the sake of debuggers.
    return (name.startsWith("enum __") && b.names().contains("int"))
        || (name.equals(b.parameterName()) && NamingConventions.isMacroLike(b.names().get(0)));
  }

  /** {@code typedef struct name name} is so common that the two count as one. */
  private static String withoutTagKeyword(String name) {
    boolean tagged =
        name.startsWith("struct ") || name.startsWith("union ") || name.startsWith("enum ");
    return tagged ? name.substring(name.indexOf(' ') + 1) : name;
  }

  /** System headers spell {@code off_t} as {@code __off_t}, to keep clear of the user's names. */
  static String plain(String name) {
    if (name.equals("__gnuc_va_list") || name.equals("__builtin_va_list")) {
      return "va_list";
    }
    return name.startsWith("__") ? name.substring(2) : name;
  }
}
