package org.doccov.internal.extractors.java;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs JavaParser. */
final class Syntax {
  private static final ParserConfiguration CONFIGURATION = configuration();

  private Syntax() {}

  /** Tokens stay stored, since JavaParser takes the positions of nodes from them. */
  private static ParserConfiguration configuration() {
    ParserConfiguration configuration = new ParserConfiguration();
    configuration.setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25);
    // These validate, attribute comments and detect line endings; none changes what is declared.
    configuration.getProcessors().clear();
    return configuration;
  }

  static ParseResult<CompilationUnit> tryToParse(String text) {
    return new JavaParser(CONFIGURATION)
        .parse(ParseStart.COMPILATION_UNIT, new StringProvider(text));
  }

  static CompilationUnit parse(ThinText thin, Tokens tokens) {
    ParseResult<CompilationUnit> result = tryToParse(thin.text());
    if (result.isSuccessful()) {
      return result.getResult().orElseThrow();
    }
    Problem problem = result.getProblem(0);
    if (problem.getCause().orElse(null) instanceof ParseException cause
        && cause.currentToken != null) {
      Token found = cause.currentToken.next;
      throw tokens.malformed(
          thin.lineAt(found.beginColumn - 1),
          found.image.isEmpty()
              ? "it ends within a declaration"
              : "'" + shortened(found.image) + "' is not expected here");
    }
    Matcher lexical =
        Pattern.compile("^Lexical error.*?column (\\d+)").matcher(problem.getMessage());
    if (lexical.find()) {
      throw tokens.malformed(
          thin.lineAt(Integer.parseInt(lexical.group(1)) - 1), "a name or literal is malformed");
    }
    int column =
        problem.getLocation().flatMap(TokenRange::toRange).map(r -> r.begin.column).orElse(1);
    throw tokens.malformed(thin.lineAt(column - 1), shortened(problem.getMessage()));
  }

  private static String shortened(String text) {
    return text.length() <= 80 ? text : text.substring(0, 80) + "...";
  }
}
