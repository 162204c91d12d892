package org.doccov.internal.extractors.code.java.scan;

import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.doccov.internal.extractors.code.java.model.NameScope;

/**
 * Where code is written.
 *
 * @param member the member that holds it, or the type for an initializer block
 */
record CodePlace(JavaDeclaration type, JavaDeclaration member, int memberLine) {
  NameScope scope() {
    return new NameScope(type.file, type);
  }
}
