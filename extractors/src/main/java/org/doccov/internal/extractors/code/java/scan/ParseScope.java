package org.doccov.internal.extractors.code.java.scan;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.spi.Regex;

/** What an extractor looks for, and so which parts of a file the parser must see. */
public sealed interface ParseScope {

  /** Equal for needs that give the same outline of any file. */
  String key();

  /** The tokens that are looked for; the code that holds one is parsed. */
  default BitSet marks(JavaTokens tokens) {
    return new BitSet();
  }

  /** Whether a file without {@link #marks} has no items. */
  default boolean onlyMarks() {
    return false;
  }

  /** Whether imports, annotations and constants matter. */
  default boolean values() {
    return true;
  }

  default boolean member(DeclarationKind kind, Visibility visibility) {
    return true;
  }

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

  /** Nothing but the names of some declarations. */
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

  /** The declarations that carry an annotation with one of these simple names. */
  record Annotated(List<String> names) implements ParseScope {
    @Override
    public String key() {
      return "annotated " + names;
    }

    @Override
    public boolean onlyMarks() {
      return true;
    }

    @Override
    public BitSet marks(JavaTokens tokens) {
      BitSet marks = new BitSet();
      for (int i = 0; i < tokens.count(); i++) {
        if (tokens.startsAnnotation(i) && names.contains(tokens.text(tokens.lastOfName(i + 1)))) {
          marks.set(i);
        }
      }
      return marks;
    }
  }

  /** The calls of methods and constructors whose name matches. */
  public final class Calls implements ParseScope {
    private final Regex method;
    private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();

    public Calls(Regex method) {
      this.method = method;
    }

    @Override
    public String key() {
      return "calls " + method;
    }

    @Override
    public boolean onlyMarks() {
      return true;
    }

    @Override
    public BitSet marks(JavaTokens tokens) {
      BitSet marks = new BitSet();
      for (int i = 0; i < tokens.count(); i++) {
        if (tokens.kind(i) == JavaTokens.WORD
            && mayBeCalled(tokens, i)
            && call(tokens.text(i), tokens.file(), tokens.line(i))) {
          marks.set(i);
        }
      }
      return marks;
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
      Boolean verdict = verdicts.get(name);
      if (verdict == null) {
        verdict = method.matchesWhole(name, new Location(file, line));
        verdicts.put(name, verdict);
      }
      return verdict;
    }
  }
}
