package org.doccov.internal.extractors.code.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.declarations.DeclarationScanner;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.extractors.code.c.types.CSignature;
import org.doccov.internal.extractors.code.c.types.TypeNames;
import org.doccov.spi.Item;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Turns the declarations of one file into the items that a source asks for. */
final class CDeclarationItems implements Function<SourceText, List<Item>> {
  private final Source source;
  private final Set<Kind> kinds;
  private final boolean takesStatic;
  private final PredefinedMacros predefined;

  /** Shared by all files, since a prototype's typedefs are often in another. Null if not needed. */
  private final @Nullable TypeNames typeNames;

  CDeclarationItems(
      Source source, Set<Kind> kinds, boolean takesStatic, PredefinedMacros predefined) {
    this.source = source;
    this.kinds = kinds;
    this.takesStatic = takesStatic;
    this.predefined = predefined;
    this.typeNames = source.wants(Source.Detail.SIGNATURES) ? new TypeNames() : null;
    if (typeNames != null) {
      predefined.defined().values().forEach(typeNames::addMacro);
    }
  }

  @Override
  public List<Item> apply(SourceText file) {
    CText text = new CText(file);
    boolean readsTagBodies = kinds.contains(Kind.TYPE) || kinds.contains(Kind.ENUM_CONSTANT);
    DeclarationScanner.Result result =
        DeclarationScanner.scan(
            text, predefined, new DeclarationScanner.Wanted(readsTagBodies, typeNames != null));
    if (text.hasIgnoreComments() && !readsTagBodies) {
      // A comment belongs to the next item of any kind.
      result =
          DeclarationScanner.scan(
              text, predefined, new DeclarationScanner.Wanted(true, typeNames != null));
    }
    text.reportWarnings(source);
    if (typeNames != null) {
      noteTypeNames(result, typeNames);
    }
    List<CDeclaration> all = new ArrayList<>(result.declarations());
    if (kinds.contains(Kind.MACRO) || text.hasIgnoreComments()) {
      for (CMacro macro : result.macros()) {
        all.add(
            new CDeclaration(
                Kind.MACRO, macro.name(), macro.offset(), macro.offset(), false, null));
      }
    }
    return items(all, file, text.hasIgnoreComments() ? exempt(all, text) : Set.of());
  }

  private static void noteTypeNames(DeclarationScanner.Result result, TypeNames names) {
    result.macros().forEach(names::addMacro);
    for (CDeclaration declaration : result.declarations()) {
      Declarator declarator = declaration.declarator();
      if (declaration.kind() == Kind.TYPE && declarator != null) {
        names.addTypedef(declaration.name(), declarator);
      }
    }
  }

  private List<Item> items(List<CDeclaration> all, SourceText file, Set<Integer> exempt) {
    List<CDeclaration> chosen = chosen(all);
    List<Item> items = new ArrayList<>(chosen.size());
    for (int i = 0; i < chosen.size(); ) {
      CDeclaration declaration = chosen.get(i);
      CSignature prototype = prototype(declaration);
      // Conditionals inside a declaration give several readings of the one name.
      for (i++; i < chosen.size() && isSameName(chosen.get(i), declaration); i++) {
        CSignature other = prototype(chosen.get(i));
        prototype = prototype == null || other == null ? null : prototype.or(other);
      }
      Item item = Item.of(declaration.name(), file.locationAt(declaration.offset()));
      item = prototype == null ? item : item.withSignature(prototype);
      items.add(exempt.contains(declaration.offset()) ? item.withExempt(true) : item);
    }
    return items;
  }

  private static boolean isSameName(CDeclaration a, CDeclaration b) {
    return a.offset() == b.offset() && a.name().equals(b.name());
  }

  /** The declarations that are asked for, in the order of their names. */
  private List<CDeclaration> chosen(List<CDeclaration> all) {
    List<CDeclaration> chosen = new ArrayList<>();
    boolean ordered = true;
    for (CDeclaration declaration : all) {
      if (kinds.contains(declaration.kind())
          && (takesStatic || !declaration.isStatic())
          && declaration.name().indexOf('@') < 0) {
        ordered &=
            chosen.isEmpty() || chosen.get(chosen.size() - 1).offset() <= declaration.offset();
        chosen.add(declaration);
      }
    }
    if (!ordered) {
      chosen.sort(Comparator.comparingInt(CDeclaration::offset));
    }
    return chosen;
  }

  private @Nullable CSignature prototype(CDeclaration declaration) {
    return typeNames != null && declaration.kind() == Kind.FUNCTION
        ? CSignature.of(declaration.declarator(), typeNames)
        : null;
  }

  /** The offsets of the names that a {@code doccov:ignore} comment exempts. */
  private static Set<Integer> exempt(List<CDeclaration> all, CText text) {
    CIgnoreComments exemptions = new CIgnoreComments(text);
    List<CDeclaration> byStart = new ArrayList<>(all);
    byStart.sort(Comparator.comparingInt(CDeclaration::start));
    Set<Integer> exempt = new HashSet<>();
    for (CDeclaration declaration : byStart) {
      exemptions.startAt(declaration.start());
      if (exemptions.exempts(declaration.offset())) {
        exempt.add(declaration.offset());
      }
    }
    return exempt;
  }
}
