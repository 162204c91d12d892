package org.doccov.internal.extractors.code.java.frameworks;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.constants.AnnotationValues;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;

/** The properties that Spring Boot's {@code @ConditionalOnProperty} tests, with its prefix. */
final class SpringConditions {
  private SpringConditions() {}

  static List<FoundName> read(AnnotationUse use, AnnotationReader reader) {
    AnnotationValues values = reader.analysis().annotations();
    List<FoundName> prefix = values.names(use, "prefix", reader.unresolved());
    if (prefix.isEmpty() && values.isGiven(use.annotation(), "prefix")) {
      return List.of();
    }
    List<FoundName> names = new ArrayList<>();
    for (FoundName found : reader.names(use)) {
      names.add(
          found.renamed(
              DottedNames.join(prefix.isEmpty() ? "" : prefix.get(0).name.strip(), found.name)));
    }
    return names;
  }
}
