package org.doccov.internal.extractors.code.java;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doccov.api.Location;
import org.doccov.internal.extractors.code.java.constants.ConstantEvaluator;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.constants.NotConstantException;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.frameworks.PropertyBinder;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/** Collects the items of {@code java}. */
final class JavaDeclarationItems {
  /** An annotation that the rules ask for, and the declaration that carries it. */
  private record Use(JavaDeclaration declaration, JavaExpression.Annotation annotation) {}

  private final List<String> annotations;
  private final List<String> attributes;
  private final List<String> templates;
  private final @Nullable String fallback;
  private final @Nullable Regex pattern;
  private final @Nullable String binding;
  private final NameVariants variants;
  private final NameResolver names;
  private final ConstantEvaluator constants;
  private final AnnotationFilter conditions;
  private final UnresolvedValues unresolved;
  private final List<Item> items = new ArrayList<>();

  JavaDeclarationItems(Options options, NameResolver names, UnresolvedValues unresolved) {
    this.annotations = JavaKeys.annotations(options);
    this.attributes = options.get(JavaKeys.ATTRIBUTE);
    this.templates = options.get(JavaKeys.ID);
    this.fallback = options.find(JavaKeys.FALLBACK);
    this.pattern = options.find(JavaKeys.PATTERN);
    this.binding = options.find(JavaKeys.BINDING);
    this.variants = new NameVariants(options);
    this.names = names;
    this.constants = new ConstantEvaluator(names);
    this.conditions = new AnnotationFilter(options, constants, unresolved);
    this.unresolved = unresolved;
  }

  List<Item> all() {
    return items;
  }

  /** Adds the declarations of one file that have the right kind and visibility. */
  void add(List<JavaDeclaration> declarations) {
    List<Use> uses = new ArrayList<>();
    for (JavaDeclaration declaration : declarations) {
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
  private void findUses(
      Collection<? extends JavaExpression> terms, JavaDeclaration on, List<Use> uses) {
    for (JavaExpression term : terms) {
      if (term instanceof JavaExpression.Elements array) {
        findUses(array.terms(), on, uses);
      } else if (term instanceof JavaExpression.Annotation annotation) {
        if (isWanted(annotation, on.file) && conditions.keep(on, annotation)) {
          uses.add(new Use(on, annotation));
        }
        findUses(annotation.attributes().values(), on, uses);
      }
    }
  }

  private boolean isWanted(JavaExpression.Annotation annotation, JavaFile file) {
    for (String wanted : annotations) {
      if (file.mayMean(annotation.name(), wanted)) {
        return true;
      }
    }
    return false;
  }

  /** The values of the attributes, less empty strings, which libraries take for "not given". */
  private List<JavaExpression> values(Use use) {
    List<JavaExpression> values = new ArrayList<>();
    for (String attribute : attributes) {
      for (JavaExpression value : use.annotation().values(attribute)) {
        if (!constants.isEmptyString(value)) {
          values.add(value);
        }
      }
    }
    return values;
  }

  /** The same for a field and its accessors. */
  private static String property(JavaDeclaration declaration) {
    return IdTemplate.fill("{class}.{property}", declaration, declaration.name);
  }

  private void addValues(Use use, Set<String> namedProperties) {
    JavaDeclaration declaration = use.declaration();
    List<JavaExpression> values = values(use);
    for (JavaExpression value : values) {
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
      addDeclared(declaration, IdTemplate.fill(fallback, declaration, declaration.name));
    }
  }

  private void addValue(JavaDeclaration declaration, String text, int line) {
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

  private @Nullable String text(Use use, JavaExpression value) {
    try {
      return constants.text(value);
    } catch (NotConstantException e) {
      JavaFile file = use.declaration().file;
      if (!use.declaration().isExempt() && !file.isExempt(value.line())) {
        unresolved.report(file.at(value.line()), "a value of @" + use.annotation().name(), e);
      }
      return null;
    }
  }

  private void addBound(Use use) {
    List<JavaExpression> values = values(use);
    JavaDeclaration root = use.declaration();
    String prefix = values.isEmpty() ? "" : text(use, values.get(0));
    if (prefix == null) {
      return;
    }
    PropertyBinder binder = new PropertyBinder(names, constants, unresolved);
    for (PropertyBinder.Bound bound :
        "spring".equals(binding)
            ? binder.spring(root, prefix)
            : binder.microProfile(root, prefix)) {
      JavaDeclaration member = bound.declaration();
      addItems(member, bound.name(), member.file.at(member.line), bound.exempt());
    }
  }

  private void addDeclared(JavaDeclaration declaration, String name) {
    addItems(declaration, name, declaration.file.at(declaration.line), declaration.isExempt());
  }

  private void addItems(JavaDeclaration declaration, String name, Location where, boolean exempt) {
    for (String template : templates) {
      items.add(Item.of(IdTemplate.fill(template, declaration, name), where).withExempt(exempt));
    }
  }
}
