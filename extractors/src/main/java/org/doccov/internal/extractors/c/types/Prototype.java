package org.doccov.internal.extractors.c.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doccov.internal.extractors.c.declarations.Declarator;
import org.doccov.internal.extractors.c.declarations.Tokens;
import org.doccov.spi.Signature;
import org.jspecify.annotations.Nullable;

/** The signature of a C function, in each of the forms that its conditionals give it. */
public final class Prototype implements Signature {
  private final String text;
  private final List<CType.Function> forms;
  private final TypeNames names;

  private Prototype(String text, List<CType.Function> forms, TypeNames names) {
    this.text = text;
    this.forms = forms;
    this.names = names;
  }

  /** Null unless the declarator spells out a function. */
  public static @Nullable Prototype of(@Nullable Declarator declarator, TypeNames names) {
    if (declarator == null || !(TypeReader.declared(declarator) instanceof CType.Function type)) {
      return null;
    }
    Tokens tokens = declarator.tokens();
    int end = declarator.from();
    while (end < declarator.to() && (end <= declarator.name() || tokens.at(end).opens())) {
      end = tokens.after(end);
    }
    String text =
        declarator.from() == declarator.specifiersEnd()
            ? Spelled.text(tokens, declarator.start(), end)
            : Spelled.text(tokens, declarator.start(), declarator.specifiersEnd())
                + " "
                + Spelled.text(tokens, declarator.from(), end);
    return new Prototype(text, List.of(type), names);
  }

  /** This prototype, with the forms of another reading of the same declaration. */
  public Prototype or(Prototype other) {
    List<CType.Function> both = new ArrayList<>(forms);
    both.addAll(other.forms);
    return new Prototype(text, both, names);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Optional<String> differenceFrom(Signature documented) {
    String first = null;
    if (documented instanceof Prototype other) {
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
