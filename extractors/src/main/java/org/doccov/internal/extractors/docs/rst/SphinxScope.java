package org.doccov.internal.extractors.docs.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;

/** The module, namespace and classes that a declaration lies in. */
final class SphinxScope {
  /** What a name is prefixed with; the values of the key {@code qualify}. */
  enum Prefix {
    NONE,
    CLASS,
    MODULE
  }

  private static final Set<String> CLASSES =
      Set.of(
          "py:class",
          "py:exception",
          "js:class",
          "cpp:class",
          "cpp:struct",
          "cpp:union",
          "cpp:enum-class",
          "cpp:enum-struct");

  private final Prefix prefix;
  private final List<String> namespaces = new ArrayList<>();
  private String module = "";
  private String enclosingClass = "";

  SphinxScope(Prefix prefix) {
    this.prefix = prefix;
  }

  /** Returns whether the directive is one that only sets the module or the namespace. */
  boolean move(String directive, String argument) {
    String name = List.of("None", "NULL", "nullptr", "0").contains(argument) ? "" : argument;
    switch (directive) {
      case "py:module", "js:module", "automodule" -> {
        module = name;
        return false;
      }
      case "py:currentmodule" -> module = name;
      case "cpp:namespace" -> {
        namespaces.clear();
        push(name);
      }
      case "cpp:namespace-push" -> push(name);
      case "cpp:namespace-pop" ->
          namespaces.subList(Math.max(0, namespaces.size() - 1), namespaces.size()).clear();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void push(String namespace) {
    if (!namespace.isEmpty() && namespaces.size() < Limits.NESTING) {
      namespaces.add(CppSignatures.name(namespace));
    }
  }

  private static String separator(String directive) {
    return directive.startsWith("cpp:")
        ? "::"
        : directive.startsWith("py:") || directive.startsWith("js:") ? "." : "";
  }

  /** A name as the source yields it; the directive's {@code :module:} option may be null. */
  String qualify(String directive, String name, @Nullable String ownModule) {
    String separator = separator(directive);
    if (prefix == Prefix.NONE || separator.isEmpty() || directive.endsWith(":module")) {
      return name;
    }
    String outer =
        separator.equals("::")
            ? String.join("::", namespaces)
            : ownModule != null ? ownModule : module;
    return within(
        prefix == Prefix.MODULE ? outer : "", separator, within(enclosingClass, separator, name));
  }

  /** Authors may repeat the prefix, and Sphinx then does not add it again. */
  private static String within(String outer, String separator, String name) {
    return outer.isEmpty() || name.startsWith(outer + separator) ? name : outer + separator + name;
  }

  /** Reads the body of a declaration, whose members lie within it if it is a class. */
  void inBodyOf(String directive, String name, Runnable body) {
    String outer = enclosingClass;
    enclosingClass =
        CLASSES.contains(directive) ? within(outer, separator(directive), name) : outer;
    body.run();
    enclosingClass = outer;
  }
}
