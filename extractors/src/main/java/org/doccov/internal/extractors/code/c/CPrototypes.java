package org.doccov.internal.extractors.code.c;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.SynopsisParser;
import org.doccov.internal.extractors.code.c.types.CSignature;
import org.doccov.internal.extractors.code.c.types.TypeNames;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** Reads the C declarations that a manual shows. */
public final class CPrototypes {
  /**
   * A declared name.
   *
   * @param offset where the name stands in the text
   * @param signature null unless it is a function with a return type
   */
  public record Declared(
      String name, int offset, boolean isFunction, @Nullable Signature signature) {}

  private CPrototypes() {}

  /**
   * The names that plain text declares: one declaration, with or without its semicolon, or a whole
   * SYNOPSIS with directives and comments. Text that is not C yields nothing.
   */
  public static List<Declared> read(String text) {
    List<Declared> found = new ArrayList<>();
    TypeNames none = new TypeNames();
    for (CDeclaration declaration : SynopsisParser.read(text)) {
      boolean isFunction = declaration.kind() == CDeclaration.Kind.FUNCTION;
      Signature signature = isFunction ? CSignature.of(declaration.declarator(), none) : null;
      found.add(new Declared(declaration.name(), declaration.offset(), isFunction, signature));
    }
    return found;
  }
}
