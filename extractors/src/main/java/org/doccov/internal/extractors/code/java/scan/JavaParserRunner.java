package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.GeneratedJavaParserConstants;
import com.github.javaparser.GeneratedJavaParserTokenManager;
import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParseStart;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.SimpleCharStream;
import com.github.javaparser.StringProvider;
import com.github.javaparser.Token;
import com.github.javaparser.TokenMgrException;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import org.doccov.api.DoccovException;
import org.jspecify.annotations.Nullable;

/** Runs JavaParser. */
final class JavaParserRunner {
  /**
   * JavaParser's look-ahead takes twice as long for each lambda within a lambda, so a parse needs a
   * limit.
   */
  private static final int MAX_SECONDS = 3;

  /** A file gets another second for each so many characters: a tenth of the usual speed. */
  private static final int CHARS_A_SECOND = 200_000;

  /** Headers up to this length cannot run away, and are not worth a thread to time them. */
  private static final int SHORT_TEXT = 10_000;

  /** A longer piece of the input would not leave room for the rest of a message's line. */
  private static final int MAX_QUOTED_CHARS = 80;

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

  private static JavaParser parserFor(String text) {
    return new JavaParser(text.contains("yield") ? WITH_YIELD : WITHOUT_YIELD);
  }

  static ParseResult<CompilationUnit> tryToParse(String text) {
    return parserFor(text).parse(ParseStart.COMPILATION_UNIT, new StringProvider(text));
  }

  /** Null if the parse has used up its time. */
  static @Nullable ParseResult<CompilationUnit> tryToParse(String text, int seconds) {
    JavaParser parser = parserFor(text);
    return TimeLimit.within(
        seconds,
        () -> parser.parse(ParseStart.COMPILATION_UNIT, new StringProvider(text)),
        () -> ParserStopper.stop(parser));
  }

  static CompilationUnit parse(ReducedSource reduced, JavaTokens tokens) {
    String text = reduced.text();
    int seconds = MAX_SECONDS + text.length() / CHARS_A_SECOND;
    ParseResult<CompilationUnit> result =
        reduced.hasCode() || text.length() > SHORT_TEXT
            ? tryToParse(text, seconds)
            : tryToParse(text);
    if (result == null) {
      throw tokens.malformed(
          reduced.lineOfDeepestCode(),
          "it takes more than "
              + seconds
              + " seconds, as happens when lambdas or expressions are nested very deeply");
    } else if (!result.isSuccessful()) {
      throw refusal(result.getProblem(0), reduced, tokens);
    }
    CompilationUnit unit = result.getResult().orElseThrow();
    if (reduced.hasEncodedLetters()) {
      unit.walk(
          node -> {
            if (node instanceof NodeWithIdentifier<?> name) {
              name.setIdentifier(ParserWorkarounds.decodeLetters(name.getIdentifier()));
            }
          });
    }
    return unit;
  }

  private static DoccovException refusal(
      Problem problem, ReducedSource reduced, JavaTokens tokens) {
    Throwable cause = problem.getCause().orElse(null);
    if (cause instanceof ParseException unexpected && unexpected.currentToken != null) {
      Token found = unexpected.currentToken.next;
      return tokens.malformed(
          reduced.lineAt(found.beginColumn - 1),
          found.image.isEmpty()
              ? "it ends within a declaration"
              : "'"
                  + shortened(ParserWorkarounds.decodeLetters(found.image))
                  + "' is not expected here");
    } else if (cause instanceof TokenMgrException) {
      return tokens.malformed(
          reduced.lineAt(offsetOfMalformedToken(reduced.text())), "a name or literal is malformed");
    }
    int column =
        problem.getLocation().flatMap(TokenRange::toRange).map(r -> r.begin.column).orElse(1);
    return tokens.malformed(reduced.lineAt(column - 1), shortened(problem.getMessage()));
  }

  /**
   * JavaParser's exception has no field for its place, so this reads the tokens again until it
   * fails.
   */
  private static int offsetOfMalformedToken(String text) {
    GeneratedJavaParserTokenManager lexer =
        new GeneratedJavaParserTokenManager(new SimpleCharStream(new StringProvider(text)));
    lexer.setStoreTokens(false);
    int end = 0;
    try {
      for (Token token = lexer.getNextToken();
          token.kind != GeneratedJavaParserConstants.EOF;
          token = lexer.getNextToken()) {
        end = token.endColumn;
      }
      return end;
    } catch (TokenMgrException malformed) {
      return text.startsWith(" ", end) ? end + 1 : end;
    }
  }

  private static String shortened(String text) {
    return text.length() <= MAX_QUOTED_CHARS ? text : text.substring(0, MAX_QUOTED_CHARS) + "...";
  }
}
