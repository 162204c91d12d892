package org.doccov.internal.extractors.docs.rst;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Sphinx's autodoc, as far as the manual itself names what is documented. */
final class AutodocDirectives {
  private static final Set<String> KINDS =
      Set.of(
          "function",
          "decorator",
          "class",
          "exception",
          "method",
          "attribute",
          "property",
          "data",
          "module");

  private AutodocDirectives() {}

  static boolean isAutodoc(String name) {
    return name.startsWith("auto") && KINDS.contains(name.substring("auto".length()));
  }

  /** The directive that it stands for: {@code py:function} for {@code autofunction}. */
  static String counterpart(String name) {
    return "py:" + name.substring("auto".length());
  }

  /** The directives that a bare {@code :members:} may generate. */
  static List<String> unlistedMembers(RstDirective directive) {
    if (!"".equals(directive.options().get("members"))) {
      return List.of();
    }
    return directive.name().equals("automodule")
        ? List.of("py:function", "py:class", "py:exception", "py:data", "py:method")
        : List.of("py:method", "py:attribute", "py:property");
  }

  /** The names after {@code :members:}. */
  static List<String> listedMembers(RstDirective directive) {
    String members =
        isAutodoc(directive.name()) ? directive.options().getOrDefault("members", "") : "";
    return members.isBlank() ? List.of() : List.of(members.strip().split("[ ,]+", 0));
  }

  /** Only the code says what a member is, so this goes by the naming rules of PEP 8. */
  static String directiveOfMember(String member, boolean inModule) {
    if (member.equals(member.toUpperCase(Locale.ROOT))) {
      return inModule ? "py:data" : "py:attribute";
    }
    return Character.isUpperCase(member.charAt(0))
        ? "py:class"
        : inModule ? "py:function" : "py:method";
  }
}
