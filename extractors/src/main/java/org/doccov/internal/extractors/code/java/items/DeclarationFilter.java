package org.doccov.internal.extractors.code.java.items;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.doccov.internal.extractors.code.java.scan.ParseScope;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.jspecify.annotations.Nullable;

/**
 * The keys that choose declarations by what they are: {@code kinds}, {@code visibility}, {@code
 * name}, {@code type} and {@code within}.
 */
public final class DeclarationFilter {
  private static final List<String> NARROW_KINDS =
      List.of("concrete-class", "annotation-type", "setter", "constant", "instance-field");

  private final Options options;
  private final List<String> annotations;
  private final Set<DeclarationKind> kinds = EnumSet.noneOf(DeclarationKind.class);
  private final List<String> narrowKinds = new ArrayList<>();
  private final Visibility least;
  private final @Nullable Regex name;
  private final @Nullable Regex type;
  private final @Nullable Regex within;

  public DeclarationFilter(Options options) {
    this.options = options;
    this.annotations = JavaKeys.annotations(options);
    this.name = options.find(JavaKeys.NAME);
    this.type = options.find(JavaKeys.TYPE);
    this.within = options.find(SharedJavaKeys.WITHIN);
    for (String kind : options.get(JavaKeys.KINDS)) {
      if (NARROW_KINDS.contains(kind)) {
        narrowKinds.add(kind);
      } else {
        kinds.add(DeclarationKind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')));
      }
    }
    if (options.get(JavaKeys.KINDS).isEmpty()) {
      kinds.addAll(
          EnumSet.range(
              DeclarationKind.TYPE,
              annotations.isEmpty() ? DeclarationKind.ENUM_CONSTANT : DeclarationKind.PARAMETER));
    }
    String given = options.find(JavaKeys.VISIBILITY);
    this.least =
        given != null
            ? Visibility.valueOf(given.toUpperCase(Locale.ROOT))
            : annotations.isEmpty() ? Visibility.PUBLIC : Visibility.PRIVATE;
  }

  /** The least that must be parsed for these keys. */
  public ParseScope parseScope() {
    if (!annotations.isEmpty()) {
      return new ParseScope.Annotated(annotations.stream().map(DottedNames::last).toList());
    }
    boolean onlyNames =
        narrowKinds.isEmpty()
            && type == null
            && !JavaKeys.yieldsValues(options)
            && !options.has(JavaKeys.NESTED)
            && !options.has(JavaKeys.WHEN)
            && !options.has(JavaKeys.UNLESS)
            && !options.has(SharedJavaKeys.EXEMPT_IF);
    return onlyNames ? new ParseScope.NamesOnly(kinds, least) : new ParseScope.Outline();
  }

  /** Whether the items would include methods or constructors that a code generator adds. */
  boolean wantsGeneratedMembers() {
    return annotations.isEmpty()
        && !JavaKeys.yieldsValues(options)
        && (kinds.contains(DeclarationKind.METHOD) || kinds.contains(DeclarationKind.CONSTRUCTOR));
  }

  boolean keeps(JavaDeclaration declaration, NameResolver resolver) {
    if (declaration.local && annotations.isEmpty()) {
      return false;
    }
    Visibility reach = declaration.local ? Visibility.PRIVATE : declaration.reach();
    if (narrowKinds.contains("setter") && needsLombokSetter(declaration)) {
      reach = requireNonNull(declaration.owner).reach();
    } else if (!kinds.contains(declaration.kind)
        && !narrowKinds.contains(narrowKind(declaration))) {
      return false;
    }
    JavaDeclaration around = declaration.enclosingType();
    return reach.isAtLeast(least)
        && (name == null || name.matchesWhole(declaration.name, declaration.where()))
        && (within == null
            || (around != null && within.matchesWhole(around.name, declaration.where())))
        && (type == null || hasType(declaration, type, resolver));
  }

  private static boolean needsLombokSetter(JavaDeclaration field) {
    return Accessors.hasLombokSetter(field)
        && requireNonNull(field.owner)
                .member(PropertyNames.setter(field.name), DeclarationKind.METHOD)
            == null;
  }

  private static String narrowKind(JavaDeclaration declaration) {
    return switch (declaration.kind) {
      case TYPE ->
          declaration.isAnnotationType
              ? "annotation-type"
              : declaration.isAbstract
                      || declaration.sort == JavaDeclaration.Sort.INTERFACE
                      || declaration.sort == JavaDeclaration.Sort.ENUM
                  ? ""
                  : "concrete-class";
      case METHOD -> Accessors.isSetter(declaration) ? "setter" : "";
      case FIELD ->
          !declaration.isStatic ? "instance-field" : declaration.isFinal ? "constant" : "";
      default -> "";
    };
  }

  private static boolean hasType(JavaDeclaration declaration, Regex type, NameResolver resolver) {
    for (String simpleName :
        declaration.kind == DeclarationKind.TYPE
            ? resolver.supertypeNames(declaration)
            : Set.of(declaration.type().simpleName())) {
      if (type.matchesWhole(simpleName, declaration.where())) {
        return true;
      }
    }
    return false;
  }
}
