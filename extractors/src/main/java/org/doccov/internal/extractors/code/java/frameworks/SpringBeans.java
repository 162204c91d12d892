package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.doccov.internal.extractors.code.java.constants.JavaAnalysis;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** The properties that Spring Boot's binder finds on one class. Lombok's accessors count. */
final class SpringBeans {
  /**
   * A property of a class.
   *
   * @param declaration its field if it has one of its name, else its accessor or parameter
   * @param accessor what the binder calls: a setter, getter or parameter, or a field for one that
   *     is generated
   * @param writable false if the binder can only fill the object that a getter returns
   */
  record Property(
      String name,
      JavaDeclaration declaration,
      JavaDeclaration accessor,
      JavaType type,
      boolean writable,
      boolean constructed,
      boolean deprecated) {}

  /** The members that make up one bean property. */
  private static final class Members {
    @Nullable JavaDeclaration field;
    @Nullable JavaDeclaration getter;
    @Nullable JavaDeclaration setter;
    final Map<JavaDeclaration, JavaType> types = new HashMap<>();
  }

  /** Spring hands these to the setters of its {@code Aware} interfaces. */
  private static final Set<String> OF_THE_CONTAINER =
      Set.of(
          "Environment",
          "ApplicationContext",
          "ApplicationEventPublisher",
          "BeanFactory",
          "ResourceLoader",
          "ClassLoader");

  private final JavaAnalysis analysis;

  SpringBeans(JavaAnalysis analysis) {
    this.analysis = analysis;
  }

  /**
   * Takes whether an instance is there already, which the binder then fills instead of making one.
   */
  List<Property> properties(GenericType type, BooleanSupplier hasInstance) {
    JavaDeclaration declaration = type.declaration();
    List<JavaDeclaration> parameters = SpringConstructors.parameters(declaration, analysis);
    boolean isCertain =
        declaration.sort == JavaDeclaration.Sort.RECORD || SpringConstructors.isMarked(declaration);
    if (parameters.isEmpty() || (!isCertain && hasInstance.getAsBoolean())) {
      return beanProperties(type);
    }
    if (!isCertain
        && parameters.stream()
            .anyMatch(
                parameter ->
                    SpringConstructors.isCollaborator(parameter.type(), analysis.resolver()))) {
      // Up to Spring Boot 2, such a constructor is for injection, and the setters are bound.
      List<Property> bean = beanProperties(type);
      if (bean.stream().anyMatch(Property::writable)) {
        return bean;
      }
    }
    List<Property> properties = new ArrayList<>();
    for (JavaDeclaration parameter : parameters) {
      properties.add(
          new Property(
              parameter.name,
              parameter,
              parameter,
              type.resolve(parameter.type()),
              true,
              true,
              isDeprecated(parameter)));
    }
    return properties;
  }

  private List<Property> beanProperties(GenericType type) {
    Map<String, Members> byName = new LinkedHashMap<>();
    for (GenericType ancestor : type.lineage(analysis.resolver())) {
      if (ancestor.declaration().sort != JavaDeclaration.Sort.INTERFACE) {
        for (JavaDeclaration member : ancestor.declaration().members()) {
          note(member, ancestor, byName);
        }
      }
    }
    List<Property> properties = new ArrayList<>();
    for (Members members : byName.values()) {
      JavaDeclaration accessor = members.setter != null ? members.setter : members.getter;
      JavaDeclaration declaration = members.field != null ? members.field : accessor;
      if (accessor != null
          && declaration != null
          && !isInjected(accessor)
          && !isInjected(declaration)) {
        // Of overloaded setters, the binder takes the one of the getter's type.
        JavaType valueType =
            requireNonNull(members.types.get(members.getter != null ? members.getter : accessor));
        properties.add(
            new Property(
                name(declaration, accessor),
                declaration,
                accessor,
                valueType,
                members.setter != null,
                false,
                members.types.keySet().stream().anyMatch(SpringBeans::isDeprecated)));
      }
    }
    return properties;
  }

  private static void note(JavaDeclaration member, GenericType owner, Map<String, Members> byName) {
    boolean isOpen =
        !member.isStatic
            && !member.isAbstract
            && (member.visibility == Visibility.PUBLIC || member.visibility == Visibility.PACKAGE);
    boolean gets = (isOpen && Accessors.isGetter(member)) || Accessors.hasLombokGetter(member);
    boolean sets = (isOpen && Accessors.isSetter(member)) || Accessors.hasLombokSetter(member);
    if (gets || sets || Accessors.isInstanceField(member)) {
      String name = PropertyNames.of(member);
      Members members =
          byName.computeIfAbsent(
              (isLombokIsField(member) ? name.substring("is".length()) : name)
                  .toLowerCase(Locale.ROOT),
              first -> new Members());
      members.types.put(member, owner.resolve(member.valueType()));
      members.field =
          members.field == null && member.kind == DeclarationKind.FIELD ? member : members.field;
      members.getter = gets && prefers(member, members.getter) ? member : members.getter;
      members.setter = sets && prefers(member, members.setter) ? member : members.setter;
    }
  }

  private static String name(JavaDeclaration declaration, JavaDeclaration accessor) {
    return isLombokIsField(accessor)
        ? accessor.name.substring("is".length())
        : PropertyNames.inWords(isLombokIsField(declaration) ? accessor : declaration);
  }

  /** Lombok writes {@code isOpen} and {@code setOpen} for a boolean named {@code isOpen}. */
  private static boolean isLombokIsField(JavaDeclaration member) {
    return member.typeName.equals("boolean")
        && PropertyNames.prefix(member.name).equals("is")
        && (Accessors.hasLombokGetter(member) || Accessors.hasLombokSetter(member));
  }

  /** A subclass comes first, and an accessor that is written out replaces Lombok's. */
  private static boolean prefers(JavaDeclaration member, @Nullable JavaDeclaration known) {
    return known == null || (known.kind == DeclarationKind.FIELD && known.owner == member.owner);
  }

  private static boolean isDeprecated(JavaDeclaration member) {
    return member.isWithin("Deprecated") || member.carries("DeprecatedConfigurationProperty");
  }

  private static boolean isInjected(JavaDeclaration member) {
    return member.carries("Autowired")
        || member.carries("Inject")
        || (Accessors.isSetter(member)
            && member.carries("Override")
            && OF_THE_CONTAINER.contains(member.valueType().simpleName()));
  }

  /**
   * Whether a getter hands out the object's own state. Filling a copy or a computed value would set
   * nothing.
   */
  boolean exposesState(JavaDeclaration getter) {
    JavaDeclaration parsed =
        getter.kind == DeclarationKind.METHOD ? analysis.project().withBodies(getter) : null;
    return parsed == null || parsed.returns.stream().anyMatch(SpringBeans::isState);
  }

  private static boolean isState(JavaExpression value) {
    if (value instanceof JavaExpression.Invocation call) {
      JavaExpression target = call.target();
      return call.arguments().isEmpty()
          && PropertyNames.prefix(call.method()).equals("get")
          && (target == null || isState(target));
    }
    return value instanceof JavaExpression.Name name && name.variable() == null;
  }
}
