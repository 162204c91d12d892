package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParseStart;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.StringProvider;
import com.github.javaparser.Token;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.jspecify.annotations.Nullable;

/** Runs JavaParser. */
final class JavaParserRunner {
  /** JavaParser's look-ahead takes twice as long for each lambda within a lambda. */
  private static final int MAX_SECONDS = 3;

  /** A file gets another second for each so many characters. */
  private static final int CHARS_A_SECOND = 200_000;

  /** Headers up to this length cannot run away, and are not worth a thread to time them. */
  private static final int SHORT_TEXT = 10_000;

  private static final ParserConfiguration WITH_YIELD =
      configuration(ParserConfiguration.LanguageLevel.JAVA_25);

  /** Choosing a level costs time on every parse, and decides only whether yield is a keyword. */
  private static final ParserConfiguration WITHOUT_YIELD = configuration(null);

  private JavaParserRunner() {}

  /** Tokens stay stored, since JavaParser takes the positions of nodes from them. */
  private static ParserConfiguration configuration(
      ParserConfiguration.@Nullable LanguageLevel level) {
    ParserConfiguration configuration = new ParserConfiguration();
    configuration.setLanguageLevel(level);
    // These validate, attribute comments and detect line endings; none changes what is declared.
    configuration.getProcessors().clear();
    return configuration;
  }

  static ParseResult<CompilationUnit> tryToParse(String text) {
    return new JavaParser(text.contains("yield") ? WITH_YIELD : WITHOUT_YIELD)
        .parse(ParseStart.COMPILATION_UNIT, new StringProvider(text));
  }

  static CompilationUnit parse(ReducedSource thin, JavaTokens tokens) {
    String text = thin.text();
    int seconds = MAX_SECONDS + text.length() / CHARS_A_SECOND;
    ParseResult<CompilationUnit> result =
        thin.hasCode() || text.length() > SHORT_TEXT
            ? TimeLimit.within(seconds, () -> tryToParse(text))
            : tryToParse(text);
    if (result == null) {
      throw tokens.malformed(
          thin.lineOfDeepestCode(),
          "it takes more than "
              + seconds
              + " seconds, as happens when lambdas or expressions are nested very deeply");
    }
    if (result.isSuccessful()) {
      CompilationUnit unit = result.getResult().orElseThrow();
      if (thin.hasEncodedLetters()) {
        unit.walk(
            node -> {
              if (node instanceof NodeWithIdentifier<?> name) {
                name.setIdentifier(ParserWorkarounds.decodeLetters(name.getIdentifier()));
              }
            });
      }
      return unit;
    }
    throw refusal(result.getProblem(0), thin, tokens);
  }

  private static DoccovException refusal(Problem problem, ReducedSource thin, JavaTokens tokens) {
    if (problem.getCause().orElse(null) instanceof ParseException cause
        && cause.currentToken != null) {
      Token found = cause.currentToken.next;
      return tokens.malformed(
          thin.lineAt(found.beginColumn - 1),
          found.image.isEmpty()
              ? "it ends within a declaration"
              : "'"
                  + shortened(ParserWorkarounds.decodeLetters(found.image))
                  + "' is not expected here");
    }
    Matcher lexical =
        Pattern.compile("^Lexical error.*?column (\\d+)").matcher(problem.getMessage());
    if (lexical.find()) {
      return tokens.malformed(
          thin.lineAt(Integer.parseInt(lexical.group(1)) - 1), "a name or literal is malformed");
    }
    int column =
        problem.getLocation().flatMap(TokenRange::toRange).map(r -> r.begin.column).orElse(1);
    return tokens.malformed(thin.lineAt(column - 1), shortened(problem.getMessage()));
  }

  private static String shortened(String text) {
    return text.length() <= 80 ? text : text.substring(0, 80) + "...";
  }
}
