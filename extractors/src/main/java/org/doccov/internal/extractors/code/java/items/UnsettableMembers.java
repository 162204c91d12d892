package org.doccov.internal.extractors.code.java.items;

import java.util.List;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.java.constants.NameResolver;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.JavaType;
import org.doccov.internal.extractors.code.java.model.Primitives;

/** Tells the setters and fields that only a program can give a value. */
final class UnsettableMembers {
  private static final List<String> INJECTING =
      List.of("Inject", "Autowired", "Resource", "Context", "Component");

  /** Types of the JDK and of logging libraries for which no text stands. */
  private static final Pattern LIVE_OBJECT =
      Pattern.compile(
          "ClassLoader|Print(?:Writer|Stream)|(?:In|Out)putStream|Reader|Writer|Thread|Runnable|Callable"
              + "|(?:Bi)?(?:Function|Consumer|Predicate)|Supplier|Logger|Log|(?:Reentrant|ReadWrite)?Lock");

  private UnsettableMembers() {}

  static boolean has(JavaDeclaration member, NameResolver resolver) {
    boolean isSetter = Accessors.isSetter(member);
    if (!isSetter && !Accessors.isInstanceField(member)) {
      return false;
    }
    JavaType type = member.valueType();
    JavaDeclaration own = resolver.type(type);
    if (own == null && LIVE_OBJECT.matcher(type.simpleName()).matches()) {
      return true;
    }
    // Beside another annotation, or for a plain value, what is injected may well be a setting.
    boolean isPlainValue = type.holdsStrings() || Primitives.isPrimitive(type.name());
    for (String annotation : isPlainValue ? List.<String>of() : INJECTING) {
      if (member.carries(annotation) && member.annotations.size() == 1) {
        return true;
      }
    }
    // A setter that implements an interface, and takes one, is how a container wires its parts.
    return isSetter
        && member.carries("Override")
        && own != null
        && own.sort == JavaDeclaration.Sort.INTERFACE;
  }
}
