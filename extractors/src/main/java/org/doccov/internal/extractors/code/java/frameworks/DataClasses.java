package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.NameTrait;

/** Among the classes of a configuration, finds those of replies and stored data. */
final class DataClasses {
  private static final Pattern CONFIGURATION =
      Pattern.compile("\\w*(?:Config|Configuration|Settings|Options)");

  private final NameResolver resolver;
  private final Set<JavaDeclaration> reached = new HashSet<>();

  DataClasses(NameResolver resolver) {
    this.resolver = resolver;
  }

  /**
   * Marks the names of each class that has no setter and that no configuration class leads to. If
   * those are most of the names, the docs are about the data, and nothing is marked.
   */
  void markIn(Map<JavaDeclaration, List<FoundName>> byType) {
    for (JavaDeclaration type : byType.keySet()) {
      if (resolver.lineage(type).stream()
          .anyMatch(each -> CONFIGURATION.matcher(each.name).matches())) {
        reach(type);
      }
    }
    int known = 0;
    while (reached.size() > known) {
      known = reached.size();
      byType.keySet().stream().filter(this::isReached).forEach(this::reach);
    }
    List<FoundName> data = new ArrayList<>();
    int all = 0;
    for (Map.Entry<JavaDeclaration, List<FoundName>> type : byType.entrySet()) {
      all += type.getValue().size();
      if (!isReached(type.getKey()) && !hasSetter(type.getKey())) {
        data.addAll(type.getValue());
      }
    }
    if (!reached.isEmpty() && 2 * data.size() < all) {
      data.forEach(found -> found.traits.add(NameTrait.UNSETTABLE));
    }
  }

  /** A subclass may stand for its supertype, and a builder for the class around it. */
  private boolean isReached(JavaDeclaration type) {
    return !Collections.disjoint(resolver.lineage(type), reached) || reached.contains(type.owner);
  }

  private void reach(JavaDeclaration root) {
    Deque<JavaType> held = new ArrayDeque<>();
    enter(root, held);
    while (!held.isEmpty()) {
      JavaType type = held.remove();
      held.addAll(type.arguments());
      JavaDeclaration own = resolver.type(type.isArray() ? type.component() : type);
      if (own != null) {
        enter(own, held);
      }
    }
  }

  private void enter(JavaDeclaration type, Deque<JavaType> held) {
    for (JavaDeclaration each :
        reached.add(type) ? resolver.lineage(type) : List.<JavaDeclaration>of()) {
      for (JavaDeclaration member : each.members()) {
        if (Accessors.isInstanceField(member)
            || Accessors.isSetter(member)
            || (Accessors.isGetter(member)
                && (member.isAbstract || each.sort == JavaDeclaration.Sort.INTERFACE))) {
          held.add(member.valueType());
        }
      }
    }
  }

  private boolean hasSetter(JavaDeclaration type) {
    return resolver.lineage(type).stream()
        .flatMap(each -> each.members().stream())
        .anyMatch(member -> Accessors.isSetter(member) || Accessors.hasLombokSetter(member));
  }
}
