package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.spi.OptionArgument;
import org.jspecify.annotations.Nullable;

/** picocli's rules for names and arguments, as its manual gives them. */
final class PicocliSyntax {
  private static final Pattern LONG_OPTION = Pattern.compile("--(no-)?(\\w[\\w-]*)");

  /** The style of the JVM's options, as in {@code -XX:+Trace}. */
  private static final Pattern SIGNED_OPTION = Pattern.compile("(--?\\w*:)([+-])(\\w[\\w-]*)");

  /** A variable with a default that holds no further variable. */
  private static final Pattern INNERMOST_VARIABLE =
      Pattern.compile("(?<!\\$)\\$\\{[^{}]{0,200}?:-([^{}]{0,200})}");

  private PicocliSyntax() {}

  /**
   * Replaces each variable in the names by its default, as in {@code ${env:NAME:---mode}}
   * ("Variable Interpolation").
   */
  static List<FoundName> interpolate(List<FoundName> names, UnresolvedValues unresolved) {
    List<FoundName> plain = new ArrayList<>();
    for (FoundName found : names) {
      String name = found.name;
      for (Matcher variable = INNERMOST_VARIABLE.matcher(name);
          variable.find();
          variable = INNERMOST_VARIABLE.matcher(name)) {
        name =
            name.substring(0, variable.start())
                + variable.group(1)
                + name.substring(variable.end());
      }
      if (!name.replace("$$", "").contains("${")) {
        plain.add(found.respelt(name.replace("$$", "$")));
      } else if (!found.exempt) {
        unresolved.report(
            found.where,
            "'" + found.name + "' is not checked, since a variable in it has no default",
            "give it one with ':-'");
      }
    }
    return plain;
  }

  /** The other form of each name of a negatable option ("Negatable Options"). */
  static List<FoundName> negations(List<FoundName> names) {
    List<FoundName> negations = new ArrayList<>();
    for (FoundName found : names) {
      Matcher plain = LONG_OPTION.matcher(found.name);
      Matcher signed = SIGNED_OPTION.matcher(found.name);
      String negation =
          plain.matches()
              ? (plain.group(1) == null ? "--no-" : "--") + plain.group(2)
              : signed.matches()
                  ? signed.group(1) + (signed.group(2).equals("+") ? "-" : "+") + signed.group(3)
                  : null;
      if (negation != null) {
        negations.add(found.renamed(negation));
        negations.get(negations.size() - 1).argument = found.argument;
      }
    }
    FoundName.spellOneThing(negations);
    return negations;
  }

  /** From a range such as {@code 0..1} ("Arity"). Null if it has a variable. */
  static @Nullable OptionArgument ofArity(String arity) {
    String range = arity.strip();
    if (range.contains("$")) {
      return null;
    }
    if (range.equals("0") || range.equals("0..0")) {
      return OptionArgument.NONE;
    }
    return range.startsWith("0") || range.startsWith("*")
        ? OptionArgument.OPTIONAL
        : OptionArgument.REQUIRED;
  }

  /** Booleans, and arrays and lists of them, take no argument ("Default Arity"). */
  static OptionArgument ofType(JavaType type) {
    JavaType element =
        type.isArray()
            ? type.component()
            : type.arguments().size() == 1 ? type.arguments().get(0) : type;
    return element.isBoolean() ? OptionArgument.NONE : OptionArgument.REQUIRED;
  }
}
