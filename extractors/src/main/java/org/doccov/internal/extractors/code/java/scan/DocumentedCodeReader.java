package org.doccov.internal.extractors.code.java.scan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.InputFile;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Reads files for {@code doccov init}. It judges from the tokens how much of a file can hold a
 * documented name, and parses no more. Safe to use from several threads.
 */
public final class DocumentedCodeReader {
  private static final Pattern KEY_PREFIX = Pattern.compile("\"(?:--|[A-Za-z][\\w.-]*[._])\"");

  private final Predicate<String> mayBeDocumented;
  private final Predicate<String> isIgnoredCall;

  /** The simple names of the string constants whose value may be documented. */
  private final Set<String> constants = ConcurrentHashMap.newKeySet();

  /** Takes a test for names, and one for the methods whose arguments are never names. */
  public DocumentedCodeReader(Predicate<String> mayBeDocumented, Predicate<String> isIgnoredCall) {
    this.mayBeDocumented = mayBeDocumented;
    this.isIgnoredCall = isIgnoredCall;
  }

  /**
   * Call this for every file before {@link #read}, since one file uses the constants of another.
   */
  public void noteConstants(SourceText text) {
    JavaTokens tokens = JavaLexer.read(text);
    for (int at = 0; at < tokens.count(); at++) {
      if (tokens.kind(at) == '=' && tokens.is(at - 2, "String") && isNameValue(tokens, at)) {
        constants.add(tokens.text(at - 1));
      }
    }
  }

  private boolean isNameValue(JavaTokens tokens, int equalsSign) {
    if (tokens.kind(equalsSign + 1) == JavaTokens.QUOTED && tokens.kind(equalsSign + 2) == ';') {
      return isDocumentedLiteral(tokens, equalsSign + 1);
    } else if (!tokens.is(equalsSign - 3, "final")
        && !tokens.is(equalsSign - 3, "static")
        && !isUpperCase(tokens.text(equalsSign - 1))) {
      return false;
    }
    // The value is built from parts, so only folding can tell. A part with a blank makes it prose.
    for (int at = equalsSign + 1; at < tokens.count() && tokens.kind(at) != ';'; at++) {
      if (tokens.kind(at) == '('
          || tokens.kind(at) == JavaTokens.TEXT_BLOCK
          || (tokens.kind(at) == JavaTokens.QUOTED && tokens.text(at).contains(" "))) {
        return false;
      }
    }
    return isUpperCase(tokens.text(equalsSign - 1))
        || tokens.is(equalsSign - 3, "static")
        || tokens.is(equalsSign - 4, "static");
  }

  /**
   * Null if the file has nothing of use.
   *
   * @param wantsAll whether to parse all of it in any case
   */
  public @Nullable JavaFile read(SourceText text, boolean wantsAll) {
    JavaTokens tokens = JavaLexer.read(text);
    if (wantsAll || passesDocumentedName(tokens)) {
      try {
        return PartialJavaReader.read(text.file(), tokens, new ParseScope.Everything());
      } catch (DoccovException unreadableBody) {
        return readDeclarations(text.file(), tokens);
      }
    }
    return readDeclarations(text.file(), tokens);
  }

  private static @Nullable JavaFile readDeclarations(InputFile input, JavaTokens tokens) {
    Set<String> annotations = new TreeSet<>();
    for (int at = 0; at < tokens.count(); at++) {
      if (tokens.startsAnnotation(at)) {
        annotations.add(tokens.annotationName(at));
      }
    }
    // These are common in bodies, which would be parsed for nothing.
    annotations.removeAll(
        List.of("Override", "SuppressWarnings", "Nullable", "NonNull", "Nonnull", "NotNull"));
    JavaFile file =
        PartialJavaReader.read(
            input,
            tokens,
            annotations.isEmpty()
                ? new ParseScope.Outline()
                : new ParseScope.Annotated(List.copyOf(annotations)));
    return file.declarations.isEmpty() ? null : file;
  }

  /** Whether a call, comparison or case label has a string that may be documented. */
  private boolean passesDocumentedName(JavaTokens tokens) {
    for (int at = 0; at < tokens.count(); at++) {
      if (tokens.startsAnnotation(at)) {
        at = tokens.skipAnnotation(at) - 1;
      } else if (addsPrefix(tokens, at) || onlyReturnsDocumentedName(tokens, at)) {
        return true;
      } else if (tokens.kind(at) == '('
          && (tokens.kind(at - 1) == JavaTokens.WORD || tokens.kind(at - 1) == '>')) {
        if (hasDocumentedArgument(tokens, at) && !isIgnoredCall.test(tokens.text(at - 1))) {
          return true;
        }
      } else if ((tokens.is(at - 1, "case")
              || (tokens.kind(at + 1) == '.'
                  && ParseScope.Comparisons.METHODS.contains(wordAt(tokens, at + 2))))
          && isDocumented(
              tokens,
              tokens.kind(at) == JavaTokens.WORD && tokens.is(at - 1, "case")
                  ? tokens.lastOfName(at)
                  : at)) {
        return true;
      }
    }
    return false;
  }

  private boolean onlyReturnsDocumentedName(JavaTokens tokens, int at) {
    if (tokens.kind(at) != '{' || !tokens.is(at + 1, "return") || !tokens.is(at - 4, "String")) {
      return false;
    }
    int value = tokens.kind(at + 2) == JavaTokens.WORD ? tokens.lastOfName(at + 2) : at + 2;
    return tokens.kind(value + 1) == ';' && isDocumented(tokens, value);
  }

  /** In {@code PREFIX + name}, a helper makes names that no literal of the file shows. */
  private static boolean addsPrefix(JavaTokens tokens, int at) {
    if (at == 0
        || tokens.kind(at) != '+'
        || tokens.kind(at + 1) != JavaTokens.WORD
        || ");,".indexOf(tokens.kind(at + 2)) < 0) {
      return false;
    }
    String before = tokens.text(at - 1);
    return before.contains("PREFIX")
        || (tokens.kind(at - 1) == JavaTokens.QUOTED && KEY_PREFIX.matcher(before).matches());
  }

  private static String wordAt(JavaTokens tokens, int index) {
    return tokens.kind(index) == JavaTokens.WORD && tokens.kind(index + 1) == '('
        ? tokens.text(index)
        : "";
  }

  private boolean hasDocumentedArgument(JavaTokens tokens, int open) {
    for (int at = open + 1; at < tokens.partner(open); ) {
      if (isDocumented(tokens, at)) {
        return true;
      }
      boolean opensArray = tokens.kind(at) == '{' && tokens.kind(at - 1) == ']';
      at = opensArray ? at + 1 : tokens.skip(at);
    }
    return false;
  }

  private boolean isDocumented(JavaTokens tokens, int at) {
    if (tokens.kind(at) == JavaTokens.WORD) {
      return constants.contains(tokens.text(at));
    }
    return tokens.kind(at) == JavaTokens.QUOTED && isDocumentedLiteral(tokens, at);
  }

  private boolean isDocumentedLiteral(JavaTokens tokens, int at) {
    String literal = tokens.text(at);
    if (literal.charAt(0) != '"' || literal.indexOf(' ') >= 0) {
      return false;
    }
    // The end of a name, as in PREFIX + "size", need not be in the docs by itself.
    boolean followsConstant =
        tokens.kind(at - 1) == '+'
            && tokens.kind(at - 2) == JavaTokens.WORD
            && isUpperCase(tokens.text(at - 2));
    String value = literal.substring(1, literal.length() - (literal.endsWith("=\"") ? 2 : 1));
    return followsConstant || mayBeDocumented.test(value);
  }

  private static boolean isUpperCase(String word) {
    return word.equals(word.toUpperCase(Locale.ROOT));
  }
}
