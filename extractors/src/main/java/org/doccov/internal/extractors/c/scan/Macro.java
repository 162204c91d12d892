package org.doccov.internal.extractors.c.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.c.scan.Token.Kind;
import org.jspecify.annotations.Nullable;

/** One definition of a macro. Its body becomes tokens only when it is used, as most never are. */
public final class Macro {
  private static final int MAX_TOKENS = 200_000;

  /** The parameters, null for an object-like macro, and the replacement list. */
  private record Parts(@Nullable List<String> parameters, boolean variadic, List<Token> body) {}

  private final Token name;
  private final CText text;
  private final int afterName;
  private volatile @Nullable Parts parts;

  Macro(Token name, CText text, int afterName) {
    this.name = name;
    this.text = text;
    this.afterName = afterName;
  }

  /** The macro with a head such as {@code NAME} or {@code NAME(a, b)}; null if that is no head. */
  public static @Nullable Macro parse(String head, String body) {
    String tight = head.strip().replace('\n', ' ');
    while (tight.contains(" (")) {
      tight = tight.replace(" (", "(");
    }
    CText text = CText.of(tight, tight + " " + body.replace("\\\n", " ").replace('\n', ' '));
    Lexer lexer = Lexer.from(text, 0);
    Token name = lexer.next();
    int afterName = lexer.position();
    if (lexer.at(afterName) == '(') {
      Token token = lexer.next();
      do {
        token = lexer.next();
      } while (token.kind() == Kind.WORD || token.is(',') || token.is("..."));
      if (!token.is(')')) {
        return null;
      }
    }
    boolean isHead = name.kind() == Kind.WORD && lexer.position() == tight.length();
    return isHead ? new Macro(name, text, afterName) : null;
  }

  public String name() {
    return name.text();
  }

  public int offset() {
    return name.offset();
  }

  public boolean isFrom(CText file) {
    return text == file;
  }

  boolean isString() {
    return !isFunctionLike() && !body().isEmpty() && body().get(0).kind() == Kind.STRING;
  }

  public boolean isFunctionLike() {
    return afterName < text.bytes().length && text.bytes()[afterName] == '(';
  }

  public List<Token> body() {
    return parts().body();
  }

  List<String> parameters() {
    List<String> parameters = parts().parameters();
    return parameters == null ? List.of() : parameters;
  }

  boolean isVariadic() {
    return parts().variadic();
  }

  /** Whether the body holds every parameter, unlike the {@code ()} given to pre-standard C. */
  boolean usesAllParameters() {
    Set<String> unused = new HashSet<>(parameters());
    for (Token token : body()) {
      unused.remove(token.text());
    }
    return unused.isEmpty();
  }

  public boolean sameAs(Macro other) {
    List<Token> mine = body();
    List<Token> theirs = other.body();
    boolean same = mine.size() == theirs.size() && parameters().equals(other.parameters());
    for (int i = 0; same && i < mine.size(); i++) {
      same = mine.get(i).is(theirs.get(i).text());
    }
    return same;
  }

  /** Whether the body could change a type, as opposed to linkage or attributes. */
  boolean mentionsType() {
    int depth = 0;
    for (Token token : body()) {
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      boolean typeWord =
          token.keyword() == Keyword.TYPE
              || token.keyword() == Keyword.QUALIFIER
              || token.keyword() == Keyword.TAG
              || (token.isName() && !isFunctionLike() && Names.isOrdinary(token.text()));
      if (depth == 0 && (typeWord || token.is('*'))) {
        return true;
      }
    }
    return false;
  }

  private Parts parts() {
    Parts known = parts;
    if (known == null) {
      known = readParts();
      parts = known;
    }
    return known;
  }

  private Parts readParts() {
    Lexer lexer = Lexer.from(text, afterName);
    List<String> parameters = null;
    boolean variadic = false;
    if (isFunctionLike()) {
      parameters = new ArrayList<>();
      Token previous = lexer.nextInLine();
      while (!previous.is(')') && previous.kind() != Kind.END) {
        Token token = lexer.nextInLine();
        variadic |= token.is("...");
        if (token.kind() == Kind.WORD) {
          parameters.add(token.text());
        } else if (token.is("...") && previous.kind() != Kind.WORD) {
          parameters.add("__VA_ARGS__");
        }
        requireWithinLimit(parameters.size() * (MAX_TOKENS / Limits.NESTING));
        previous = token;
      }
    }
    List<Token> body = new ArrayList<>();
    for (Token token = lexer.nextInLine(); token.kind() != Kind.END; token = lexer.nextInLine()) {
      body.add(token);
      requireWithinLimit(body.size());
    }
    return new Parts(parameters, variadic, body);
  }

  private void requireWithinLimit(int size) {
    if (size > MAX_TOKENS) {
      throw text.refuse(
          offset(),
          "the macro "
              + name()
              + " is over the limit of "
              + MAX_TOKENS
              + " tokens or "
              + Limits.NESTING
              + " parameters; list it under 'undefine', or add the file to 'exclude'");
    }
  }
}
