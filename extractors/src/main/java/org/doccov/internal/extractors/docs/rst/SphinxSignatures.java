package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** The directives that a document may write without their domain. */
  private static final Set<String> IN_DEFAULT_DOMAIN =
      Set.of(
          "function",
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
          "exception",
          "property",
          "decorator",
          "classmethod",
          "staticmethod",
          "module",
          "currentmodule",
          "enum-class",
          "enum-struct",
          "concept",
          "namespace",
          "namespace-push",
          "namespace-pop");

  /** A Python signature starts with its name; type parameters may follow in square brackets. */
  private static final Pattern PYTHON_NAME =
      Pattern.compile(
          "(?:async |@)?([\\p{L}_][\\p{L}\\d_.]*+)(?:[(:=]|\\[[^\\]]*+\\]\\(| *+$| [:=])");

  /** A name in a list such as "ZK_HOME, ZK_DIR=path". */
  private static final Pattern LISTED_NAME =
      Pattern.compile("\\G([\\p{L}_$][\\p{L}\\d_.$-]*+)(?:=[^ ,]*+)?(?:, ++(?!$)| *+$)");

  private SphinxSignatures() {}

  /** A directive's name with its domain; Sphinx lets documents leave out std: and the default. */
  static String qualified(String directive, String defaultDomain) {
    String name = directive.startsWith("std:") ? directive.substring("std:".length()) : directive;
    if (AutodocDirectives.isAutodoc(name)) {
      return AutodocDirectives.counterpart(name);
    }
    String inDomain = takesDefaultDomain(name) ? defaultDomain + ":" + name : name;
    boolean isUnknownInC =
        takesDefaultDomain(name)
            && defaultDomain.equals("c")
            && !name.startsWith("namespace")
            && !RstExtractor.C_DIRECTIVES.contains(inDomain);
    return name.equals("cmdoption") ? "option" : isUnknownInC ? "py:" + name : inDomain;
  }

  static boolean takesDefaultDomain(String directive) {
    return IN_DEFAULT_DOMAIN.contains(directive);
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

  /**
   * With {@code showArguments}, an option's signature is one text, for {@code read-as: options}.
   */
  static List<Name> names(String directive, String signature, boolean showArguments) {
    if (directive.equals("option")) {
      return OptionSignatures.read(signature, showArguments);
    }
    List<Name> listed = listedNames(signature);
    if (listed.size() > 1) {
      return listed;
    }
    if (directive.equals("c:function")) {
      for (CPrototypes.Declared declared : CPrototypes.read(signature)) {
        if (declared.isFunction() && !signature.startsWith(".", declared.offset() - 1)) {
          return List.of(new Name(declared.name(), declared.offset(), declared.signature()));
        }
      }
    }
    String domain = directive.substring(0, Math.max(0, directive.indexOf(':')));
    Matcher python = PYTHON_NAME.matcher(signature);
    if (domain.equals("py") && python.lookingAt()) {
      return List.of(new Name(python.group(1), 0, null));
    } else if (domain.equals("cpp")) {
      String name = CppSignatures.name(signature);
      int offset = signature.indexOf(name.substring(name.lastIndexOf(':') + 1) + "(");
      return name.isEmpty() ? List.of() : List.of(new Name(name, Math.max(0, offset), null));
    } else if (directive.equals("autosummary") && signature.startsWith("~")) {
      return List.of(new Name(signature.substring(1), 0, null));
    } else if (SIGNATURE_DOMAINS.contains(domain)) {
      return List.of(declarator(signature));
    }
    int end = nameEnd(signature, 0);
    boolean hasSuffix =
        end > 0 && signature.startsWith(directive.equals("envvar") ? "=" : "(", end);
    return List.of(new Name(hasSuffix ? signature.substring(0, end) : signature, 0, null));
  }

  /** Empty unless the whole signature is names with commas between them. */
  private static List<Name> listedNames(String signature) {
    List<Name> names = new ArrayList<>();
    Matcher name = LISTED_NAME.matcher(signature);
    int end = 0;
    while (name.find()) {
      names.add(new Name(name.group(1), name.start(), null));
      end = name.end();
    }
    return end == signature.length() ? names : List.of();
  }

  /** The name in "(*name)(...)", or else the last one before the parameters, bounds or value. */
  static Name declarator(String text) {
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
