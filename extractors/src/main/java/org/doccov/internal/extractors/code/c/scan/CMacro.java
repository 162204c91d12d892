package org.doccov.internal.extractors.code.c.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.c.scan.CToken.Kind;
import org.jspecify.annotations.Nullable;

/** One definition of a macro. Its body becomes tokens only when it is used, as most never are. */
public final class CMacro {
  /** Bounds memory. The largest real X-macro lists have some ten thousand. */
  private static final int MAX_TOKENS = 200_000;

  /** The parameters, null for an object-like macro, and the replacement list. */
  private record Parts(
      @Nullable List<String> parameters,
      boolean variadic,
      List<CToken> body,
      boolean usesAllParameters,
      boolean hasStatements) {}

  private final String name;
  private final int offset;
  private final CText text;
  private final int afterName;
  private final int end;
  private volatile @Nullable Parts parts;

  /**
   * The positions are those of the end of its name and of its line, in the characters of the text.
   */
  CMacro(String name, int offset, CText text, int afterName, int end) {
    this.offset = offset;
    this.end = end;
    this.name = name;
    this.text = text;
    this.afterName = afterName;
  }

  /** The macro with a head such as {@code NAME} or {@code NAME(a, b)}; null if that is no head. */
  public static @Nullable CMacro parse(String head, String body) {
    String tight = head.strip().replace('\n', ' ');
    while (tight.contains(" (")) {
      tight = tight.replace(" (", "(");
    }
    CText text = CText.of(tight, tight + " " + body.replace("\\\n", " ").replace('\n', ' '));
    CLexer lexer = CLexer.from(text, 0);
    CToken name = lexer.next();
    int afterName = lexer.position();
    if (lexer.at(afterName) == '(') {
      CToken token = lexer.next();
      do {
        token = lexer.next();
      } while (token.kind() == Kind.WORD || token.is(',') || token.is("..."));
      if (!token.is(')')) {
        return null;
      }
    }
    boolean isHead = name.kind() == Kind.WORD && lexer.position() == tight.length();
    return isHead
        ? new CMacro(name.text(), name.offset(), text, afterName, text.text().length())
        : null;
  }

  /** The same macros, in a form that holds no more of their file than their own text. */
  static Map<String, List<CMacro>> detached(Map<String, List<CMacro>> macros, String fileName) {
    StringBuilder bodies = new StringBuilder();
    for (List<CMacro> ofName : macros.values()) {
      for (CMacro macro : ofName) {
        bodies.append(macro.text.text().substring(macro.afterName, macro.end)).append('\n');
      }
    }
    CText text = CText.of(fileName, bodies.toString());
    int start = 0;
    for (Map.Entry<String, List<CMacro>> entry : macros.entrySet()) {
      List<CMacro> copies = new ArrayList<>(entry.getValue().size());
      for (CMacro macro : entry.getValue()) {
        int length = macro.end - macro.afterName;
        // One that may be over the limit needs its place for the error.
        copies.add(
            length > Limits.NESTING
                ? macro
                : new CMacro(macro.name, 0, text, start, start + length));
        start += length + 1;
      }
      entry.setValue(List.copyOf(copies));
    }
    return macros;
  }

  public String name() {
    return name;
  }

  public int offset() {
    return offset;
  }

  public boolean isFrom(CText file) {
    return text.fileName().equals(file.fileName());
  }

  public boolean isFunctionLike() {
    return afterName < text.bytes().length && text.bytes()[afterName] == '(';
  }

  public List<CToken> body() {
    return parts().body();
  }

  public List<String> parameters() {
    List<String> parameters = parts().parameters();
    return parameters == null ? List.of() : parameters;
  }

  boolean isVariadic() {
    return parts().variadic();
  }

  /** Whether the body holds every parameter, unlike the {@code ()} given to pre-standard C. */
  boolean usesAllParameters() {
    return !isFunctionLike() || parts().usesAllParameters();
  }

  boolean hasStatements() {
    return parts().hasStatements();
  }

  public boolean sameAs(CMacro other) {
    List<CToken> mine = body();
    List<CToken> theirs = other.body();
    boolean same = mine.size() == theirs.size() && parameters().equals(other.parameters());
    for (int i = 0; same && i < mine.size(); i++) {
      same = mine.get(i).is(theirs.get(i).text());
    }
    return same;
  }

  /** Whether the body could change a type, as opposed to linkage or attributes. */
  boolean mentionsType() {
    int depth = 0;
    for (CToken token : body()) {
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      boolean typeWord =
          token.keyword() == CKeyword.TYPE
              || token.keyword() == CKeyword.QUALIFIER
              || token.keyword() == CKeyword.TAG
              || (token.isName()
                  && !isFunctionLike()
                  && NamingConventions.isOrdinary(token.text()));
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
    CLexer lexer = CLexer.from(text, afterName);
    List<String> parameters = null;
    boolean variadic = false;
    if (isFunctionLike()) {
      parameters = new ArrayList<>();
      CToken previous = lexer.nextInLine();
      while (!previous.is(')') && previous.kind() != Kind.END) {
        CToken token = lexer.nextInLine();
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
    List<CToken> body = new ArrayList<>();
    for (CToken token = lexer.nextInLine(); token.kind() != Kind.END; token = lexer.nextInLine()) {
      body.add(token);
      requireWithinLimit(body.size());
    }
    Set<String> unused = new HashSet<>(parameters == null ? List.of() : parameters);
    for (int i = 0; i < body.size() && !unused.isEmpty(); i++) {
      unused.remove(body.get(i).text());
    }
    boolean hasStatements = false;
    for (CToken token : body) {
      hasStatements |= token.is(';');
    }
    return new Parts(parameters, variadic, body, unused.isEmpty(), hasStatements);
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
