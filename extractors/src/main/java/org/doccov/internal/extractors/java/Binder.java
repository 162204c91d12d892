package org.doccov.internal.extractors.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.api.DoccovException;
import org.doccov.internal.Limits;
import org.jspecify.annotations.Nullable;

/** Lists the configuration properties that a framework binds to a class under a prefix. */
final class Binder {
  /** Classes that each hold several of the next multiply without end. */
  private static final int MAX_PROPERTIES = 100_000;

  /** A property under its full name. */
  record Bound(String name, Declaration declaration, boolean exempt) {}

  private final Names names;
  private final Constants constants;
  private final Unresolved unresolved;
  private final List<Bound> found = new ArrayList<>();
  private final Set<Declaration> path = new HashSet<>();
  private final Map<Declaration, List<SpringBean.Property>> beans = new HashMap<>();
  private int visited;

  Binder(Names names, Constants constants, Unresolved unresolved) {
    this.names = names;
    this.constants = constants;
    this.unresolved = unresolved;
  }

  /** Every instance field, under the name that its {@code @ConfigProperty} gives, if any. */
  List<Bound> microProfile(Declaration root, String prefix) {
    // An injection point without a prefix of its own only repeats its class.
    Declaration type = root.kind != Kind.TYPE && prefix.isEmpty() ? null : rootType(root);
    for (Declaration member : type == null ? List.<Declaration>of() : type.members()) {
      if (member.kind == Kind.FIELD && !member.isStatic) {
        String name = name(member, "ConfigProperty", "name", member.name);
        if (name != null) {
          found.add(new Bound(join(prefix, name), member, root.isExempt() || member.isExempt()));
        }
      }
    }
    return found;
  }

  /** Bean and constructor properties in kebab case, with those of the classes that they hold. */
  List<Bound> spring(Declaration root, String prefix) {
    Declaration type = rootType(root);
    if (type != null) {
      addSpring(type, prefix, root.isExempt());
    }
    return found;
  }

  private void addSpring(Declaration type, String prefix, boolean typeIsExempt) {
    path.add(type);
    for (SpringBean.Property property : properties(type)) {
      Declaration member = property.declaration();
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
      Declaration held = names.type(property.typeName(), member.scope());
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
                : held.sort == Declaration.Sort.INTERFACE;
        found.add(new Bound(name, member, exempt || unsettable));
      }
    }
    path.remove(type);
  }

  private List<SpringBean.Property> properties(Declaration type) {
    return beans.computeIfAbsent(type, key -> SpringBean.properties(names.lineage(key)));
  }

  private boolean isGroup(Declaration type) {
    return (type.sort == Declaration.Sort.CLASS || type.sort == Declaration.Sort.RECORD)
        && !properties(type).isEmpty();
  }

  private @Nullable Declaration rootType(Declaration root) {
    Declaration type = root.kind == Kind.TYPE ? root : names.type(root.typeName, root.scope());
    if (type == null) {
      reportUnknown(root, root.typeName, root.isExempt());
    }
    return type;
  }

  private void reportUnknown(Declaration at, String typeName, boolean exempt) {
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
  private @Nullable String name(Declaration member, String renamer, String attribute, String own) {
    Term.Annotation annotation = member.file.find(member.annotations, renamer);
    Term value = annotation == null ? null : annotation.attributes().get(attribute);
    try {
      return value == null || constants.isEmptyString(value) ? own : constants.text(value);
    } catch (Unfoldable e) {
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
