package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.FoundName;

/** The libraries that the key {@code binding} of {@code java} can name. */
public final class AnnotationBindings {
  private AnnotationBindings() {}

  /** The names that a library makes of these annotations. */
  public static List<FoundName> read(
      String binding, List<AnnotationUse> uses, AnnotationReader reader) {
    List<FoundName> names = new ArrayList<>();
    for (AnnotationUse use : uses) {
      String prefix = reader.prefix(use);
      if (prefix == null) {
        continue;
      }
      PropertyBinder binder =
          new PropertyBinder(
              reader.analysis().resolver(), reader.analysis().constants(), reader.unresolved());
      for (PropertyBinder.Bound bound :
          binding.equals("spring")
              ? binder.spring(use.declaration(), prefix)
              : binder.microProfile(use.declaration(), prefix)) {
        names.add(
            new FoundName(
                bound.name(), bound.declaration(), bound.declaration().where(), bound.exempt()));
      }
    }
    return names;
  }
}
