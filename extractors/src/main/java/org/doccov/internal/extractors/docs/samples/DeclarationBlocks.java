package org.doccov.internal.extractors.docs.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.c.CPrototypes;

/** Tells a code block that declares C functions from an example that uses them. */
public final class DeclarationBlocks {
  private static final Set<String> LANGUAGES = Set.of("", "c", "h", "cpp", "c++");
  private static final Pattern NO_DECLARATION =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|(?m:^[ \\t]*#[^\\n]*)|\\b(?:struct|enum|union)\\b[\\w\\s]*\\{[^{}]*+}[\\w\\s*]*;");

  /** A type and a name before the bracket, and no statement's signs anywhere. */
  private static final Pattern PROTOTYPE =
      Pattern.compile(
          "\\s*+(?!(?:return|else|new|delete|def|func|fn|function|public|private)\\b)\\w[\\w\\s*]*[\\s*]\\w++\\s*+\\([^={}\"'&>]*\\)[\\w\\s]*+");

  private static final Pattern MACRO_PARAMETER =
      Pattern.compile(
          "\\b[A-Z][A-Z0-9_]++\\s*+\\(++\\*\\w++\\)++(?!\\s*+\\()|[(,]\\s*+[A-Z]++_[A-Z0-9_]++\\s*+[,)]");
  private static final Pattern TYPEDEF = Pattern.compile("\\s*+(?:typedef\\b[^=]*+)?");

  /** No prototype is longer, and trying a longer text takes long. */
  private static final int LONGEST = 2000;

  private DeclarationBlocks() {}

  /** None if the block holds anything but declarations. */
  public static List<CPrototypes.Declared> functionsIn(String language, String text) {
    // Without a language, only the semicolon tells C from a sentence with brackets.
    if (!LANGUAGES.contains(language) || !text.contains(language.isEmpty() ? ");" : "(")) {
      return List.of();
    }
    boolean onlyDeclares =
        Arrays.stream(NO_DECLARATION.matcher(text).replaceAll(" ").split(";", -1))
            .allMatch(
                statement ->
                    TYPEDEF.matcher(statement).matches()
                        || (statement.length() <= LONGEST
                            && PROTOTYPE.matcher(statement).matches()));
    // A macro or a constant in place of a parameter shows a use, and not the type.
    boolean isComparable = !MACRO_PARAMETER.matcher(text).find();
    return onlyDeclares
        ? CPrototypes.read(text).stream()
            .filter(declared -> declared.signature() != null)
            .map(
                declared ->
                    isComparable
                        ? declared
                        : new CPrototypes.Declared(declared.name(), declared.offset(), true, null))
            .toList()
        : List.of();
  }
}
