package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.doccov.internal.extractors.code.java.constants.ConstantEvaluator;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.constants.NotConstantException;
import org.doccov.internal.extractors.code.java.constants.UnresolvedValues;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaExpression;
import org.doccov.internal.extractors.code.java.model.PropertyNames;
import org.jspecify.annotations.Nullable;

/** Lists the configuration properties that a framework binds to a class under a prefix. */
public final class PropertyBinder {
  /** Classes that each hold several of the next multiply without end. */
  private static final int MAX_PROPERTIES = 100_000;

  /** A property under its full name. */
  public record Bound(String name, JavaDeclaration declaration, boolean exempt) {}

  private final NameResolver resolver;
  private final ConstantEvaluator constants;
  private final UnresolvedValues unresolved;
  private final List<Bound> found = new ArrayList<>();
  private final Set<JavaDeclaration> path = new HashSet<>();
  private final Map<JavaDeclaration, List<SpringBean.Property>> beans = new HashMap<>();
  private int visited;

  public PropertyBinder(
      NameResolver resolver, ConstantEvaluator constants, UnresolvedValues unresolved) {
    this.resolver = resolver;
    this.constants = constants;
    this.unresolved = unresolved;
  }

  /** Every instance field, under the name that its {@code @ConfigProperty} gives, if any. */
  public List<Bound> microProfile(JavaDeclaration root, String prefix) {
    // An injection point without a prefix of its own only repeats its class.
    JavaDeclaration type =
        root.kind != DeclarationKind.TYPE && prefix.isEmpty() ? null : rootType(root);
    for (JavaDeclaration member : type == null ? List.<JavaDeclaration>of() : type.members()) {
      if (member.kind == DeclarationKind.FIELD && !member.isStatic) {
        String name = name(member, "ConfigProperty", "name", member.name);
        if (name != null) {
          found.add(new Bound(join(prefix, name), member, root.isExempt() || member.isExempt()));
        }
      }
    }
    return found;
  }

  /** Bean and constructor properties in kebab case, with those of the classes that they hold. */
  public List<Bound> spring(JavaDeclaration root, String prefix) {
    JavaDeclaration type = rootType(root);
    if (type != null) {
      addSpring(type, prefix, root.isExempt());
    }
    return found;
  }

  private void addSpring(JavaDeclaration type, String prefix, boolean typeIsExempt) {
    path.add(type);
    for (SpringBean.Property property : properties(type)) {
      JavaDeclaration member = property.declaration();
      if (++visited > MAX_PROPERTIES || path.size() > Limits.NESTING) {
        throw new DoccovException(
            member.file.at(member.line),
            "nested classes make more than "
                + MAX_PROPERTIES
                + " properties, or nest them more than "
                + Limits.NESTING
                + " deep; leave some out with 'exclude'");
      }
      String own = name(member, "Name", "value", PropertyNames.of(member));
      if (own == null) {
        continue;
      }
      String name = join(prefix, PropertyNames.split(own, '-'));
      boolean exempt = typeIsExempt || member.isExempt();
      JavaDeclaration held = resolver.type(property.typeName(), member.scope());
      if (held != null && isGroup(held)) {
        if (!path.contains(held)) {
          addSpring(held, name, exempt);
        }
      } else if (held == null
          && !SpringBean.isContainer(property)
          && SpringBean.carries(member, "NestedConfigurationProperty")) {
        reportUnknown(member, property.typeName(), exempt);
      } else if (property.writable()) {
        // Spring would bind these, but no text in a configuration file can give them a value.
        boolean unsettable =
            held == null
                ? SpringBean.isCollaborator(property)
                : held.sort == JavaDeclaration.Sort.INTERFACE;
        found.add(new Bound(name, member, exempt || unsettable));
      }
    }
    path.remove(type);
  }

  private List<SpringBean.Property> properties(JavaDeclaration type) {
    return beans.computeIfAbsent(type, key -> SpringBean.properties(resolver.lineage(key)));
  }

  private boolean isGroup(JavaDeclaration type) {
    return (type.sort == JavaDeclaration.Sort.CLASS || type.sort == JavaDeclaration.Sort.RECORD)
        && !properties(type).isEmpty();
  }

  private @Nullable JavaDeclaration rootType(JavaDeclaration root) {
    JavaDeclaration type =
        root.kind == DeclarationKind.TYPE ? root : resolver.type(root.typeName, root.scope());
    if (type == null) {
      reportUnknown(root, root.typeName, root.isExempt());
    }
    return type;
  }

  private void reportUnknown(JavaDeclaration at, String typeName, boolean exempt) {
    if (!exempt) {
      unresolved.report(
          at.file.at(at.line),
          "the properties of '"
              + typeName
              + "' are not checked, since no file of this source declares it",
          "add its file to 'files'");
    }
  }

  /** The name that an annotation gives a member, else its own; null if that cannot be folded. */
  private @Nullable String name(
      JavaDeclaration member, String renamer, String attribute, String own) {
    JavaExpression.Annotation annotation = member.annotation(renamer);
    JavaExpression value = annotation == null ? null : annotation.attributes().get(attribute);
    try {
      return value == null || constants.isEmptyString(value) ? own : constants.text(value);
    } catch (NotConstantException e) {
      if (!member.isExempt()) {
        unresolved.report(member.file.at(member.line), "a value of @" + renamer, e);
      }
      return null;
    }
  }

  private static String join(String prefix, String name) {
    return prefix.isEmpty() || prefix.endsWith(".") ? prefix + name : prefix + "." + name;
  }
}
