package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Collects the items of {@code java}. */
final class DeclarationItems {
  /** An annotation that the rules ask for, and the declaration that carries it. */
  private record Use(Declaration declaration, Term.Annotation annotation) {}

  private final List<String> annotations;
  private final List<String> attributes;
  private final List<String> templates;
  private final @Nullable String fallback;
  private final @Nullable Regex pattern;
  private final @Nullable String binding;
  private final Variants variants;
  private final Names names;
  private final Constants constants;
  private final Conditions conditions;
  private final Unresolved unresolved;
  private final List<Item> items = new ArrayList<>();

  DeclarationItems(Options options, Names names, Unresolved unresolved) {
    this.annotations = JavaKeys.annotations(options);
    this.attributes = options.get(JavaKeys.ATTRIBUTE);
    this.templates = options.get(JavaKeys.ID);
    this.fallback = options.find(JavaKeys.FALLBACK);
    this.pattern = options.find(JavaKeys.PATTERN);
    this.binding = options.find(JavaKeys.BINDING);
    this.variants = new Variants(options);
    this.names = names;
    this.constants = new Constants(names);
    this.conditions = new Conditions(options, constants, unresolved);
    this.unresolved = unresolved;
  }

  List<Item> all() {
    return items;
  }

  /** Adds the declarations of one file that have the right kind and visibility. */
  void add(List<Declaration> declarations) {
    List<Use> uses = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (!annotations.isEmpty()) {
        findUses(declaration.annotations, declaration, uses);
      } else if (conditions.keep(declaration, null)) {
        addDeclared(declaration, declaration.name);
      }
    }
    Set<String> namedProperties = new HashSet<>();
    for (Use use : fallback == null ? List.<Use>of() : uses) {
      if (!values(use).isEmpty()) {
        namedProperties.add(property(use.declaration()));
      }
    }
    for (Use use : uses) {
      if (attributes.isEmpty()) {
        addDeclared(use.declaration(), use.declaration().name);
      } else if (binding != null) {
        addBound(use);
      } else {
        addValues(use, namedProperties);
      }
    }
  }

  /** Looks within annotations too, for the container of a repeated one. */
  private void findUses(Collection<? extends Term> terms, Declaration on, List<Use> uses) {
    for (Term term : terms) {
      if (term instanceof Term.Elements array) {
        findUses(array.terms(), on, uses);
      } else if (term instanceof Term.Annotation annotation) {
        if (isWanted(annotation, on.file) && conditions.keep(on, annotation)) {
          uses.add(new Use(on, annotation));
        }
        findUses(annotation.attributes().values(), on, uses);
      }
    }
  }

  private boolean isWanted(Term.Annotation annotation, JavaFile file) {
    for (String wanted : annotations) {
      if (file.mayMean(annotation.name(), wanted)) {
        return true;
      }
    }
    return false;
  }

  /** The values of the attributes, less empty strings, which libraries take for "not given". */
  private List<Term> values(Use use) {
    List<Term> values = new ArrayList<>();
    for (String attribute : attributes) {
      for (Term value : use.annotation().values(attribute)) {
        if (!constants.isEmptyString(value)) {
          values.add(value);
        }
      }
    }
    return values;
  }

  /** The same for a field and its accessors. */
  private static String property(Declaration declaration) {
    return Template.fill("{class}.{property}", declaration, declaration.name);
  }

  private void addValues(Use use, Set<String> namedProperties) {
    Declaration declaration = use.declaration();
    List<Term> values = values(use);
    for (Term value : values) {
      String text = text(use, value);
      if (text != null) {
        addValue(declaration, text, value.line());
      }
    }
    if (!values.isEmpty()) {
      return;
    }
    if (fallback == null && !declaration.isExempt()) {
      unresolved.report(
          declaration.file.at(use.annotation().line()),
          "'"
              + declaration.name
              + "' is not checked, since its @"
              + use.annotation().name()
              + " gives no '"
              + String.join("' or '", attributes)
              + "'",
          "set 'fallback' to '{name}' or to ''");
    } else if (fallback != null
        && !fallback.isEmpty()
        && (!fallback.contains("property}") || !namedProperties.contains(property(declaration)))) {
      addDeclared(declaration, Template.fill(fallback, declaration, declaration.name));
    }
  }

  private void addValue(Declaration declaration, String text, int line) {
    Location where = declaration.file.at(line);
    boolean exempt = declaration.isExempt() || declaration.file.isExempt(line);
    List<String> found =
        pattern == null
            ? List.of(text)
            : pattern.captures(text, where).stream().map(Regex.Capture::text).toList();
    for (String name : found) {
      addItems(declaration, name, where, exempt);
      String variant = variants.of(name, where);
      if (variant != null) {
        addItems(declaration, variant, where, exempt);
      }
    }
  }

  private @Nullable String text(Use use, Term value) {
    try {
      return constants.text(value);
    } catch (Unfoldable e) {
      JavaFile file = use.declaration().file;
      if (!use.declaration().isExempt() && !file.isExempt(value.line())) {
        unresolved.report(file.at(value.line()), "a value of @" + use.annotation().name(), e);
      }
      return null;
    }
  }

  private void addBound(Use use) {
    List<Term> values = values(use);
    Declaration root = use.declaration();
    String prefix = values.isEmpty() ? "" : text(use, values.get(0));
    if (prefix == null) {
      return;
    }
    Binder binder = new Binder(names, constants, unresolved);
    for (Binder.Bound bound :
        "spring".equals(binding)
            ? binder.spring(root, prefix)
            : binder.microProfile(root, prefix)) {
      Declaration member = bound.declaration();
      addItems(member, bound.name(), member.file.at(member.line), bound.exempt());
    }
  }

  private void addDeclared(Declaration declaration, String name) {
    addItems(declaration, name, declaration.file.at(declaration.line), declaration.isExempt());
  }

  private void addItems(Declaration declaration, String name, Location where, boolean exempt) {
    for (String template : templates) {
      items.add(Item.of(Template.fill(template, declaration, name), where).withExempt(exempt));
    }
  }
}
