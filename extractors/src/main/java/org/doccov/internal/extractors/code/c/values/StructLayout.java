package org.doccov.internal.extractors.code.c.values;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.declarations.FragmentParser;
import org.doccov.internal.extractors.code.c.scan.CToken;
import org.jspecify.annotations.Nullable;

/** The members of one structure, in order. They are parsed on first use, as most never are. */
public final class StructLayout {
  /**
   * One member.
   *
   * @param name empty if it cannot be told
   * @param types as for {@link CTable#types}
   */
  private record Member(String name, List<String> types) {}

  /** The rows of a C++ map. */
  public static final StructLayout PAIR = of("first", "second");

  private final List<List<CToken>> declarations = new ArrayList<>();
  private volatile @Nullable List<Member> members;

  static StructLayout of(String... names) {
    StructLayout layout = new StructLayout();
    List<Member> members = new ArrayList<>();
    for (String name : names) {
      members.add(new Member(name, List.of()));
    }
    layout.members = members;
    return layout;
  }

  /** Adds a declaration of the body, less its semicolon. */
  void add(List<CToken> declaration) {
    declarations.add(declaration);
  }

  public int size() {
    return members().size();
  }

  /** -1 if there is no such member. */
  public int indexOf(String name) {
    List<Member> all = members();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Empty if it is not known. */
  public String nameAt(int index) {
    return index >= 0 && index < size() ? members().get(index).name() : "";
  }

  public List<String> typesAt(int index) {
    return index >= 0 && index < size() ? members().get(index).types() : List.of();
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Member member : members()) {
      names.add(member.name());
    }
    return names;
  }

  private List<Member> members() {
    List<Member> known = members;
    if (known == null) {
      known = new ArrayList<>();
      for (List<CToken> declaration : declarations) {
        addMembers(CppSyntax.strip(declaration), known);
      }
      members = known;
    }
    return known;
  }

  private static void addMembers(List<CToken> declaration, List<Member> to) {
    List<CToken> withoutWidths = new ArrayList<>();
    boolean inWidth = false;
    boolean hasWidth = false;
    for (CToken token : declaration) {
      if (token.is("static") || token.is("typedef") || token.is("using") || token.is("friend")) {
        return;
      }
      inWidth = token.is(':') || (inWidth && !token.is(','));
      hasWidth |= inWidth;
      if (!inWidth) {
        withoutWidths.add(token);
      }
    }
    List<Declarator> declarators = FragmentParser.declarators(withoutWidths);
    for (Declarator declarator : declarators) {
      if (declarator.parameters() < 0) {
        to.add(new Member(declarator.nameText(), InitializerHead.typeWords(declarator)));
      }
    }
    if (declarators.isEmpty() && !declaration.isEmpty() && !hasWidth) {
      to.add(new Member("", List.of()));
    }
  }
}
