package org.doccov.internal.extractors.code.java.frameworks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.java.model.Accessors;
import org.doccov.internal.extractors.code.java.model.AnnotationUse;
import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.DottedNames;
import org.doccov.internal.extractors.code.java.model.FoundName;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;

/**
 * The properties of MicroProfile's {@code @ConfigProperties}: every instance field, under the name
 * that its {@code @ConfigProperty} gives.
 */
final class MicroProfileBinder {
  private final AnnotationReader reader;

  MicroProfileBinder(AnnotationReader reader) {
    this.reader = reader;
  }

  List<FoundName> read(AnnotationUse use) {
    JavaDeclaration root = use.declaration();
    String prefix = reader.prefix(use);
    List<FoundName> names = new ArrayList<>();
    // An injection point without a prefix of its own only repeats its class.
    GenericType type =
        prefix == null || (root.kind != DeclarationKind.TYPE && prefix.isEmpty())
            ? null
            : PropertyTree.root(root, reader);
    for (JavaDeclaration field :
        type == null ? List.<JavaDeclaration>of() : type.declaration().members()) {
      String name =
          Accessors.isInstanceField(field)
              ? reader
                  .analysis()
                  .annotations()
                  .rename(field, "ConfigProperty", "name", field.name, reader.unresolved())
              : null;
      if (name != null) {
        FoundName found = FoundName.at(field, DottedNames.join(requireNonNull(prefix), name));
        found.exempt |= root.isExempt();
        reader.describe(field, field.annotation("ConfigProperty"), found);
        names.add(found);
      }
    }
    return names;
  }
}
