package org.doccov.internal.extractors.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.doccov.internal.extractors.c.declarations.Declaration;
import org.doccov.internal.extractors.c.declarations.Declaration.Kind;
import org.doccov.internal.extractors.c.declarations.Declarator;
import org.doccov.internal.extractors.c.declarations.FileScanner;
import org.doccov.internal.extractors.c.scan.CText;
import org.doccov.internal.extractors.c.scan.Macro;
import org.doccov.internal.extractors.c.scan.Predefined;
import org.doccov.internal.extractors.c.types.Prototype;
import org.doccov.internal.extractors.c.types.TypeNames;
import org.doccov.spi.Item;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.jspecify.annotations.Nullable;

/** Turns the declarations of one file into the items that a source asks for. */
final class DeclaredItems implements Function<SourceText, List<Item>> {
  private final Source source;
  private final Set<Kind> kinds;
  private final boolean takesStatic;
  private final Predefined predefined;

  /** Shared by all files, since a prototype's typedefs are often in another. Null if not needed. */
  private final @Nullable TypeNames typeNames;

  DeclaredItems(Source source, Set<Kind> kinds, boolean takesStatic, Predefined predefined) {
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
    FileScanner.Result result =
        FileScanner.scan(
            text, predefined, new FileScanner.Wanted(readsTagBodies, typeNames != null));
    if (text.hasIgnoreComments() && !readsTagBodies) {
      // A comment belongs to the next item of any kind.
      result = FileScanner.scan(text, predefined, new FileScanner.Wanted(true, typeNames != null));
    }
    text.reportWarnings(source);
    if (typeNames != null) {
      noteTypeNames(result, typeNames);
    }
    List<Declaration> all = new ArrayList<>(result.declarations());
    if (kinds.contains(Kind.MACRO) || text.hasIgnoreComments()) {
      for (Macro macro : result.macros()) {
        all.add(
            new Declaration(Kind.MACRO, macro.name(), macro.offset(), macro.offset(), false, null));
      }
    }
    return items(all, file, text.hasIgnoreComments() ? exempt(all, text) : Set.of());
  }

  private static void noteTypeNames(FileScanner.Result result, TypeNames names) {
    result.macros().forEach(names::addMacro);
    for (Declaration declaration : result.declarations()) {
      Declarator declarator = declaration.declarator();
      if (declaration.kind() == Kind.TYPE && declarator != null) {
        names.addTypedef(declaration.name(), declarator);
      }
    }
  }

  private List<Item> items(List<Declaration> all, SourceText file, Set<Integer> exempt) {
    List<Declaration> chosen = chosen(all);
    List<Item> items = new ArrayList<>(chosen.size());
    for (int i = 0; i < chosen.size(); ) {
      Declaration declaration = chosen.get(i);
      Prototype prototype = prototype(declaration);
      // Conditionals inside a declaration give several readings of the one name.
      for (i++; i < chosen.size() && isSameName(chosen.get(i), declaration); i++) {
        Prototype other = prototype(chosen.get(i));
        prototype = prototype == null || other == null ? null : prototype.or(other);
      }
      Item item = Item.of(declaration.name(), file.locationAt(declaration.offset()));
      item = prototype == null ? item : item.withSignature(prototype);
      items.add(exempt.contains(declaration.offset()) ? item.withExempt(true) : item);
    }
    return items;
  }

  private static boolean isSameName(Declaration a, Declaration b) {
    return a.offset() == b.offset() && a.name().equals(b.name());
  }

  /** The declarations that are asked for, in the order of their names. */
  private List<Declaration> chosen(List<Declaration> all) {
    List<Declaration> chosen = new ArrayList<>();
    boolean ordered = true;
    for (Declaration declaration : all) {
      if (kinds.contains(declaration.kind())
          && (takesStatic || !declaration.isStatic())
          && declaration.name().indexOf('@') < 0) {
        ordered &=
            chosen.isEmpty() || chosen.get(chosen.size() - 1).offset() <= declaration.offset();
        chosen.add(declaration);
      }
    }
    if (!ordered) {
      chosen.sort(Comparator.comparingInt(Declaration::offset));
    }
    return chosen;
  }

  private @Nullable Prototype prototype(Declaration declaration) {
    return typeNames != null && declaration.kind() == Kind.FUNCTION
        ? Prototype.of(declaration.declarator(), typeNames)
        : null;
  }

  /** The offsets of the names that a {@code doccov:ignore} comment exempts. */
  private static Set<Integer> exempt(List<Declaration> all, CText text) {
    Exemptions exemptions = new Exemptions(text);
    List<Declaration> byStart = new ArrayList<>(all);
    byStart.sort(Comparator.comparingInt(Declaration::start));
    Set<Integer> exempt = new HashSet<>();
    for (Declaration declaration : byStart) {
      exemptions.startAt(declaration.start());
      if (exemptions.exempts(declaration.offset())) {
        exempt.add(declaration.offset());
      }
    }
    return exempt;
  }
}
