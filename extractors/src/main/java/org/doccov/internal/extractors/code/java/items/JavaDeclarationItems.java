package org.doccov.internal.extractors.code.java.items;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.constants.StringValues;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.frameworks.AnnotationBindings;
import org.doccov.internal.extractors.code.java.frameworks.FieldPaths;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.Primitives;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.Item;
import org.doccov.spi.Options;
import org.doccov.spi.Source;
import org.jspecify.annotations.Nullable;

/** Collects the items of {@code java}. */
public final class JavaDeclarationItems {
  private final Source source;
  private final Options options;
  private final List<String> annotations;
  private final JavaAnalysis analysis;
  private final UnresolvedValues unresolved;
  private final DeclarationFilter filter;
  private final AnnotationFilter conditions;
  private final AttributeReader attributes;
  private final boolean needsDetails;

  /**
   * The source gives only the details and facts that are wanted; the keys come from the options.
   */
  public JavaDeclarationItems(
      Source source, Options options, JavaAnalysis analysis, UnresolvedValues unresolved) {
    this.source = source;
    this.options = options;
    this.annotations = JavaKeys.annotations(options);
    this.analysis = analysis;
    this.unresolved = unresolved;
    this.filter = new DeclarationFilter(options);
    this.conditions = new AnnotationFilter(options, analysis, unresolved);
    this.attributes =
        new AttributeReader(
            options, analysis, unresolved, conditions, source.wants(DefaultValue.FACT));
    this.needsDetails =
        !options.get(SharedJavaKeys.EXEMPT_IF).isEmpty() || attributes.wantsDefaults();
  }

  public List<Item> collect() {
    List<FoundName> names = new ArrayList<>();
    List<AnnotationUse> uses = new ArrayList<>();
    for (JavaFile file : analysis.project().files()) {
      for (JavaDeclaration declaration : file.declarations) {
        if (!filter.keeps(declaration, analysis.resolver())) {
          continue;
        }
        if (!annotations.isEmpty()) {
          findUses(declaration.annotations, declaration, uses);
        } else if (attributes.keeps(declaration, null)) {
          addDeclared(declaration, null, names);
        }
      }
    }
    List<AnnotationUse> kept = new ArrayList<>();
    List<AnnotationUse> skipped = new ArrayList<>();
    for (AnnotationUse use : uses) {
      (conditions.skips(use.declaration(), use.annotation()) ? skipped : kept).add(use);
    }
    names.addAll(namesOf(kept));
    if (source.wants(Source.Detail.MENTIONS)) {
      for (FoundName hidden : namesOf(skipped)) {
        hidden.exempt = true;
        names.add(hidden);
      }
    }
    DeclarationGaps gaps = new DeclarationGaps(options, analysis, unresolved);
    gaps.reportMisspeltNames(uses);
    gaps.reportMetaAnnotations(uses);
    if (filter.wantsGeneratedMembers()) {
      gaps.reportGeneratedMembers();
    }
    return ItemBuilder.build(names, options.get(JavaKeys.ID), options);
  }

  /** Looks within annotations too, for the container of a repeated one. */
  private void findUses(
      Collection<? extends JavaExpression> values, JavaDeclaration on, List<AnnotationUse> uses) {
    for (JavaExpression value : values) {
      if (value instanceof JavaExpression.Elements array) {
        findUses(array.elements(), on, uses);
      } else if (value instanceof JavaExpression.Annotation annotation) {
        AnnotationUse use = new AnnotationUse(on, annotation);
        if (isWanted(use) && conditions.wants(on, annotation)) {
          uses.add(use);
        }
        findUses(annotation.attributes().values(), on, uses);
      }
    }
  }

  private boolean isWanted(AnnotationUse use) {
    for (String wanted : annotations) {
      if (use.is(wanted)) {
        return true;
      }
    }
    return false;
  }

  private List<FoundName> namesOf(List<AnnotationUse> uses) {
    List<FoundName> names = new ArrayList<>();
    if (uses.isEmpty()) {
      return names;
    }
    attributes.noteNamedProperties(uses);
    String binding = options.find(JavaKeys.BINDING);
    // A pattern of the user takes the place of the search for placeholders.
    if (binding != null
        && !(binding.equals("placeholders") && options.has(SharedJavaKeys.PATTERN))) {
      names.addAll(AnnotationBindings.read(binding, uses, attributes));
    } else {
      for (AnnotationUse use : uses) {
        if (options.get(JavaKeys.ATTRIBUTE).isEmpty()) {
          addDeclared(use.declaration(), use.annotation(), names);
        } else {
          names.addAll(attributes.names(use));
        }
      }
    }
    return new NameVariants(options).addTo(names);
  }

  private void addDeclared(
      JavaDeclaration declaration,
      JavaExpression.@Nullable Annotation annotation,
      List<FoundName> names) {
    if (options.get(JavaKeys.NESTED) && Accessors.isInstanceField(declaration)) {
      names.addAll(FieldPaths.of(declaration, attributes));
      return;
    }
    for (FoundName found :
        JavaKeys.yieldsValues(options)
            ? values(declaration)
            : List.of(FoundName.at(declaration, declaration.name))) {
      if (needsDetails) {
        attributes.describe(declaration, annotation, found);
      }
      names.add(found);
    }
  }

  /** The value of a constant, or each string of a constant list. */
  private List<FoundName> values(JavaDeclaration field) {
    JavaType type = field.type();
    if (field.kind == DeclarationKind.METHOD && options.get(JavaKeys.KINDS).contains("method")) {
      return results(field);
    }
    List<FoundName> names = new ArrayList<>(1);
    if (field.kind != DeclarationKind.FIELD
        || field.value == null
        || !(type.holdsStrings() || Primitives.isPrimitive(type.name()))) {
      if (field.isStatic && field.isFinal && type.holdsStrings()) {
        unresolved.report(
            field,
            "the value of '" + field.name + "' is not checked, since it is computed",
            "make it a constant string");
      }
      return names;
    }
    Object number = type.holdsStrings() ? null : analysis.constants().tryToFold(field.value);
    if (number != null) {
      return SharedJavaKeys.matches(FoundName.at(field, number.toString()), options);
    }
    for (StringValues.Value value : analysis.strings().of(field.value, field.where())) {
      int line = type.isString() ? field.line : value.written().line();
      boolean exempt = field.isExempt() || field.file.isExempt(line);
      if (value.text() != null) {
        names.addAll(
            SharedJavaKeys.matches(
                new FoundName(value.text(), field, field.file.at(line), exempt), options));
      } else if (!exempt && field.isStatic) {
        unresolved.report(
            field.file.at(line),
            "the value of '" + field.name + "'",
            requireNonNull(value.failure()));
      }
    }
    return names;
  }

  /**
   * The strings that a method without parameters returns, as {@code getName()} does for a command.
   */
  private List<FoundName> results(JavaDeclaration method) {
    JavaDeclaration parsed =
        !method.members().isEmpty() || !method.type().holdsStrings()
            ? null
            : method.returns.isEmpty() ? analysis.project().withBodies(method) : method;
    List<FoundName> names = new ArrayList<>(1);
    for (JavaExpression result : parsed == null ? List.<JavaExpression>of() : parsed.returns) {
      for (StringValues.Value value : analysis.strings().of(result, method.where())) {
        int line = value.written().line();
        boolean exempt = method.isExempt() || method.file.isExempt(line);
        if (value.text() != null && !value.text().isEmpty()) {
          names.addAll(
              SharedJavaKeys.matches(
                  new FoundName(value.text(), method, method.file.at(line), exempt), options));
        } else if (value.failure() != null && !exempt) {
          unresolved.report(
              method.file.at(line), "the result of " + method.name + "()", value.failure());
        }
      }
    }
    return names;
  }
}
