package org.doccov.internal.extractors.code.c.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doccov.internal.extractors.code.c.declarations.DeclarationTokens;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** The signature of a C function, in each of the forms that its conditionals give it. */
public final class CSignature implements Signature {
  private final String text;
  private final List<CType.Function> forms;
  private final TypeNames names;

  private CSignature(String text, List<CType.Function> forms, TypeNames names) {
    this.text = text;
    this.forms = forms;
    this.names = names;
  }

  /** Null unless the declarator spells out a function. */
  public static @Nullable CSignature of(@Nullable Declarator declarator, TypeNames names) {
    if (declarator == null || !(TypeReader.declared(declarator) instanceof CType.Function type)) {
      return null;
    }
    DeclarationTokens tokens = declarator.tokens();
    int end = declarator.from();
    while (end < declarator.to() && (end <= declarator.name() || tokens.at(end).opens())) {
      end = tokens.after(end);
    }
    String text =
        declarator.from() == declarator.specifiersEnd()
            ? TokenPrinter.text(tokens, declarator.start(), end)
            : TokenPrinter.text(tokens, declarator.start(), declarator.specifiersEnd())
                + " "
                + TokenPrinter.text(tokens, declarator.from(), end);
    return new CSignature(text, List.of(type), names);
  }

  /** This prototype, with the forms of another reading of the same declaration. */
  public CSignature or(CSignature other) {
    List<CType.Function> both = new ArrayList<>(forms);
    both.addAll(other.forms);
    return new CSignature(text, both, names);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Optional<String> differenceFrom(Signature documented) {
    String first = null;
    if (documented instanceof CSignature other) {
      for (CType.Function mine : forms) {
        for (CType.Function theirs : other.forms) {
          String difference = new TypeMatcher(names).difference(mine, theirs);
          if (difference == null) {
            return Optional.empty();
          }
          first = first == null ? difference : first;
        }
      }
    }
    return Optional.ofNullable(first);
  }
}
