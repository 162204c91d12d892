package org.doccov.internal.extractors.docs.texinfo;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.c.CPrototypes;
import org.doccov.internal.texinfo.outline.DefinitionLine;
import org.doccov.internal.texinfo.syntax.PlainText;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.doccov.spi.Item;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** Reads definition lines as C declarations. One instance serves a whole run. */
final class DefinitionPrototypes {
  private static final Set<String> TYPE_WORDS =
      Set.of("void", "char", "int", "long", "unsigned", "double", "const");

  private final Map<String, List<CPrototypes.Declared>> declaredByText = new ConcurrentHashMap<>();

  /** The item under the name that the line declares as C; unchanged if it declares none. */
  Item renamed(Item item, DefinitionLine line) {
    String text = asC(line, item.location());
    if (!line.form().hasType() && !line.form().takesArguments()) {
      String[] words = text.split(" ", 3);
      return words.length > 1 && isTagKeyword(words[0]) ? item.withId(words[1]) : item;
    }
    for (CPrototypes.Declared declared : declared(text)) {
      // Without a type, "name argument" would pass for a variable.
      if (line.form().hasType() || (declared.isFunction() && isWords(text, declared.offset()))) {
        return item.withId(declared.name());
      }
    }
    int parenthesis = item.id().indexOf('(');
    return parenthesis > 0 ? item.withId(item.id().substring(0, parenthesis)) : item;
  }

  @Nullable Signature signature(Item item, DefinitionLine line) {
    if (!line.form().takesArguments() || hasPlaceholderType(line)) {
      return null;
    }
    for (CPrototypes.Declared declared : declared(asC(line, item.location()))) {
      if (declared.name().equals(item.id())) {
        return declared.signature();
      }
    }
    return null;
  }

  /** Whether a line looks like a C prototype, so that having no signature needs saying. */
  static boolean looksComparable(DefinitionLine line) {
    return line.form().hasType()
        && line.form().takesArguments()
        && line.rest().startsWith("(")
        && !hasPlaceholderType(line);
  }

  private List<CPrototypes.Declared> declared(String text) {
    List<CPrototypes.Declared> declared = declaredByText.get(text);
    if (declared == null) {
      declared = CPrototypes.read(text);
      declaredByText.put(text, declared);
    }
    return declared;
  }

  private static String asC(DefinitionLine line, Location where) {
    // GNU style names parameters as in @var{file-name}, which C would read as a subtraction.
    String rest =
        line.rest().indexOf('-') < 0
            ? line.rest()
            : line.rest().replaceAll("(?<=@var\\{\\w[\\w-]{0,40})-(?=\\w)", "_");
    String written = line.type() + " " + line.name() + " " + rest;
    return PlainText.of(written, where).replace("…", "...");
  }

  /** A {@code @var} that starts the type or a parameter stands for any type, or is a bare name. */
  private static boolean hasPlaceholderType(DefinitionLine line) {
    String rest = line.rest();
    for (int at = rest.indexOf("@var{"); at >= 0; at = rest.indexOf("@var{", at + 1)) {
      int before = at - 1;
      while (before >= 0 && TexinfoSyntax.isBlank(rest.charAt(before))) {
        before--;
      }
      boolean startsParameter = before >= 0 && "(,".indexOf(rest.charAt(before)) >= 0;
      if (startsParameter
          && !rest.startsWith("@var{...}", at)
          && !rest.startsWith("@var{@dots", at)) {
        return true;
      }
    }
    return line.type().contains("@var{");
  }

  /** Advice for a definition whose name looks like part of its type; else null. */
  static @Nullable String hint(String name, DefinitionLine line) {
    if (name.isEmpty()) {
      return null;
    }
    if (!line.form().hasType()) {
      boolean startsType = isTagKeyword(name) || TYPE_WORDS.contains(name);
      return name.indexOf('(') > 0 || (startsType && !line.rest().isEmpty()) ? advice(name) : null;
    }
    char next = line.rest().isEmpty() ? '(' : line.rest().charAt(0);
    boolean wordFollows = next == '*' || next == '_' || Character.isLetter(next);
    boolean moreOfTheType =
        wordFollows && (!line.form().takesArguments() || line.rest().indexOf('(') > 0);
    return name.charAt(0) == '*' || name.indexOf('(') >= 0 || moreOfTheType ? advice(name) : null;
  }

  private static String advice(String name) {
    return "Texinfo takes '"
        + name
        + "' for the name here; put the whole type in braces, with spaces around the name, or set"
        + " 'prototypes: true'";
  }

  /** Whether a text starts as a C type does, up to an offset. */
  private static boolean isWords(String text, int end) {
    for (int i = 0; i < end; i++) {
      if (!Character.isLetterOrDigit(text.charAt(i)) && " _*".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTagKeyword(String word) {
    return word.equals("struct") || word.equals("union") || word.equals("enum");
  }
}
