package org.doccov.internal.extractors.code.java.scan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.MethodCall;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.spi.Regex;

/** What an extractor looks for, and so which parts of a file the parser must see. */
public sealed interface ParseScope {
  /** Equal for scopes that give the same model of any file. */
  String key();

  /** Whether bodies and initializers are searched. If so, a file without a mark has no items. */
  default boolean searchesCode() {
    return false;
  }

  /** Whether a token is looked for. The body or initializer that holds one is parsed. */
  default boolean isMark(JavaTokens tokens, int index) {
    return false;
  }

  /** Whether imports, annotations and constants matter. */
  default boolean values() {
    return true;
  }

  default boolean member(DeclarationKind kind, Visibility visibility) {
    return true;
  }

  /** Whether the calls of a method are kept, or those of {@link MethodCall#COMPARISON}. */
  default boolean call(String name, String file, int line) {
    return false;
  }

  /** Every declaration outside method bodies, with its annotations and constants. */
  record Outline() implements ParseScope {
    @Override
    public String key() {
      return "outline";
    }
  }

  /** Only the names of some declarations. */
  record NamesOnly(Set<DeclarationKind> kinds, Visibility least) implements ParseScope {
    @Override
    public String key() {
      return "names " + kinds + " " + least;
    }

    @Override
    public boolean values() {
      return false;
    }

    @Override
    public boolean member(DeclarationKind kind, Visibility visibility) {
      return kinds.contains(kind) && visibility.isAtLeast(least);
    }
  }

  /** A scope that looks for its marks in bodies and initializers too. */
  sealed interface Search extends ParseScope {
    @Override
    default boolean searchesCode() {
      return true;
    }
  }

  /** All of a file, with every call, comparison and assignment. */
  record Everything() implements Search {
    @Override
    public String key() {
      return "everything";
    }

    @Override
    public boolean isMark(JavaTokens tokens, int index) {
      return true;
    }

    @Override
    public boolean call(String name, String file, int line) {
      return true;
    }
  }

  /** The declarations that carry an annotation with one of these simple names. */
  record Annotated(List<String> names) implements Search {
    @Override
    public String key() {
      return "annotated " + names;
    }

    @Override
    public boolean isMark(JavaTokens tokens, int index) {
      return tokens.startsAnnotation(index) && names.contains(tokens.annotationName(index));
    }
  }

  /** The places that compare a value with a string, or switch on one. */
  record Comparisons() implements Search {
    static final Set<String> METHODS =
        Set.of("equals", "equalsIgnoreCase", "contentEquals", "startsWith");

    @Override
    public String key() {
      return "comparisons";
    }

    @Override
    public boolean isMark(JavaTokens tokens, int index) {
      return tokens.kind(index) == JavaTokens.WORD
          && tokens.kind(index + 1) == '('
          && (tokens.is(index, "switch") || METHODS.contains(tokens.text(index)));
    }

    @Override
    public boolean call(String name, String file, int line) {
      return name.equals(MethodCall.COMPARISON);
    }
  }

  /** The calls of the methods and constructors whose name matches, and of some helpers. */
  final class Calls implements Search {
    private final Regex method;
    private final Set<String> helpers;
    private final Map<String, Boolean> matches = new ConcurrentHashMap<>();

    public Calls(Regex method, Set<String> helpers) {
      this.method = method;
      this.helpers = new TreeSet<>(helpers);
    }

    @Override
    public String key() {
      return "calls " + helpers + " " + method;
    }

    @Override
    public boolean isMark(JavaTokens tokens, int index) {
      return tokens.kind(index) == JavaTokens.WORD
          && mayBeCalled(tokens, index)
          && call(tokens.text(index), tokens.file(), tokens.line(index));
    }

    private static boolean mayBeCalled(JavaTokens tokens, int word) {
      char before = tokens.kind(word - 1);
      return tokens.kind(word + 1) == '('
          || tokens.kind(word + 1) == '<'
          || (before == ':' && tokens.kind(word - 2) == ':')
          || before == '>'
          || tokens.startsEnum(word - 1);
    }

    @Override
    public boolean call(String name, String file, int line) {
      Boolean wanted = matches.get(name);
      if (wanted == null) {
        wanted =
            !name.equals(MethodCall.COMPARISON)
                && (helpers.contains(name) || method.matchesWhole(name, new Location(file, line)));
        matches.put(name, wanted);
      }
      return wanted;
    }
  }
}
