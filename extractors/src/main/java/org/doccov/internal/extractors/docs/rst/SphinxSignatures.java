package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.extractors.code.c.CPrototypes;
import org.doccov.internal.extractors.docs.outline.PlacedText;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** Finds the names in the signatures of a Sphinx directive. */
final class SphinxSignatures {
  /**
   * A declared name.
   *
   * @param offset where it stands in the signature
   */
  record Name(String text, int offset, @Nullable Signature signature) {}

  private static final Set<String> SIGNATURE_DOMAINS = Set.of("c", "cpp", "py", "js");

  private static final String NEGATION = "[no-]";

  private SphinxSignatures() {}

  /** A directive's name with its domain; Sphinx lets documents leave out std: and the default. */
  static String qualified(String directive, String defaultDomain) {
    String name = directive.startsWith("std:") ? directive.substring("std:".length()) : directive;
    return switch (name) {
      case "cmdoption" -> "option";
      case "function",
          "macro",
          "type",
          "member",
          "var",
          "struct",
          "union",
          "enum",
          "enumerator",
          "class",
          "method",
          "data",
          "attribute",
          "exception" ->
          defaultDomain + ":" + name;
      default -> name;
    };
  }

  /** One signature a line; a backslash or an open parenthesis carries it on. */
  static List<PlacedText> signatures(List<RstLine> arguments) {
    List<PlacedText> signatures = new ArrayList<>();
    boolean continued = false;
    int open = 0;
    for (RstLine line : arguments) {
      if (!continued && open <= 0) {
        signatures.add(new PlacedText());
        open = 0;
      }
      String text = line.text();
      continued = text.endsWith("\\");
      for (int i = 0; i < text.length(); i++) {
        open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      }
      String part =
          RstInlineParser.unescaped(continued ? text.substring(0, text.length() - 1) : text);
      signatures.get(signatures.size() - 1).append(part + " ", line.location());
    }
    return signatures;
  }

  static List<Name> names(String directive, String signature) {
    if (directive.equals("option")) {
      return optionNames(signature);
    }
    if (directive.equals("c:function")) {
      for (CPrototypes.Declared declared : CPrototypes.read(signature)) {
        if (declared.isFunction() && !signature.startsWith(".", declared.offset() - 1)) {
          return List.of(new Name(declared.name(), declared.offset(), declared.signature()));
        }
      }
    }
    String domain = directive.substring(0, Math.max(0, directive.indexOf(':')));
    if (SIGNATURE_DOMAINS.contains(domain)) {
      return List.of(declarator(signature));
    }
    int end = nameEnd(signature, 0);
    boolean hasSuffix =
        end > 0 && signature.startsWith(directive.equals("envvar") ? "=" : "(", end);
    return List.of(new Name(hasSuffix ? signature.substring(0, end) : signature, 0, null));
  }

  /** The names in "-J<count>, --jobs=<count>", or the word that names an operand. */
  static List<Name> optionNames(String signature) {
    List<Name> names = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < signature.length(); at++) {
      char c = signature.charAt(at);
      boolean startsWord = at > 0 && " ,|".indexOf(signature.charAt(at - 1)) >= 0;
      boolean followsComma = signature.startsWith(", ", at - 2);
      if (at == 0
          || (depth == 0 && startsWord && (c == '-' || (followsComma && "+/".indexOf(c) >= 0)))) {
        addOption(signature, at, names);
      }
      depth = Math.max(0, depth + ("<[{".indexOf(c) >= 0 ? 1 : ">]}".indexOf(c) >= 0 ? -1 : 0));
    }
    return names;
  }

  private static void addOption(String signature, int start, List<Name> names) {
    int end = start + 1;
    while (end < signature.length()) {
      if (signature.startsWith(NEGATION, end)) {
        end += NEGATION.length();
      } else if (" =,|<[{(".indexOf(signature.charAt(end)) < 0) {
        end++;
      } else {
        break;
      }
    }
    String name = signature.substring(start, end);
    if (name.contains(NEGATION)) {
      names.add(new Name(name.replace(NEGATION, ""), start, null));
    }
    // A dash alone, further on, is an argument or leads into prose.
    if (start == 0 || !RstMarkers.consistsOf(name, "-")) {
      names.add(new Name(name.replace(NEGATION, "no-"), start, null));
    }
  }

  /** The name in "(*name)(...)", or else the last one before the parameters, bounds or value. */
  private static Name declarator(String text) {
    Name last = new Name(text, 0, null);
    int templateDepth = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = nameEnd(text, at);
      if (end > at) {
        last = templateDepth == 0 ? new Name(text.substring(at, end), at, null) : last;
        if (templateDepth == 0
            && (last.text().equals("operator") || last.text().endsWith(":operator"))) {
          int parameters = text.indexOf('(', end + 1);
          return new Name(
              text.substring(at, parameters < 0 ? text.length() : parameters), at, null);
        }
        at = end;
      } else if (c == '['
          && text.indexOf("] ", at) > 0
          && text.indexOf(' ') > at
          && !text.endsWith("] ")) {
        // Bounds may be written with the type, as in "char[64] name".
        at = text.indexOf("] ", at) + 1;
      } else if (templateDepth == 0 && "([=:{".indexOf(c) >= 0 && !opensPointer(text, at)) {
        break;
      } else {
        templateDepth = Math.max(0, templateDepth + (c == '<' ? 1 : c == '>' ? -1 : 0));
        at++;
      }
    }
    return last;
  }

  /** Whether a parenthesis groups a pointer's name, unlike the one in "print(*objects)". */
  private static boolean opensPointer(String text, int at) {
    if (!text.startsWith("(*", at) && !text.startsWith("(^", at) && !text.startsWith("( *", at)) {
      return false;
    }
    int close = at + 1;
    while (close < text.length() && "(),".indexOf(text.charAt(close)) < 0) {
      close++;
    }
    return text.startsWith(")(", close)
        || text.startsWith(") (", close)
        || text.startsWith(")[", close);
  }

  /** The end of a name that may be qualified with dots or double colons. */
  private static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (text.startsWith("::", end)) {
        end += 2;
      } else if (Character.isLetterOrDigit(c)
          || "_$~@".indexOf(c) >= 0
          || (c == '.' && end > start)) {
        end++;
      } else {
        break;
      }
    }
    return end;
  }
}
