package org.doccov.internal.extractors.code.c.items;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.declarations.DeclarationScanner;
import org.doccov.internal.extractors.code.c.declarations.Declarator;
import org.doccov.internal.extractors.code.c.includes.IncludeLine;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CFileNames;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.scan.HeaderFile;
import org.doccov.internal.extractors.code.c.scan.MissingFile;
import org.doccov.internal.extractors.code.c.scan.WarningCause;
import org.doccov.internal.extractors.code.c.types.CSignature;
import org.doccov.internal.extractors.code.c.types.TypeNames;
import org.doccov.spi.Item;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

/** The declarations and macros of one file, from which each source takes its own. */
public final class FileDeclarations {
  private final CText text;
  private final DeclarationScanner.Result result;
  private final List<CDeclaration> all;
  private final Set<Integer> ignored = new HashSet<>();

  /**
   * Reads as much as the keys need. With type names, declarators are kept and the file's types
   * added.
   */
  public FileDeclarations(
      CText text, CContext context, DeclarationKeys keys, @Nullable TypeNames typeNames) {
    this.text = text;
    DeclarationScanner.Wanted wanted =
        new DeclarationScanner.Wanted(
            keys.needsTagBodies(), typeNames != null, keys.exemptsDeprecated());
    // In an enumeration or a prototype, an unknown macro may give no sign, so these always need the
    // headers.
    boolean waitsForSign =
        context.listed().size() >= CContext.HUGE_SOURCE
            && !wanted.tagBodies()
            && !wanted.declarators()
            && !wanted.deprecations();
    this.result =
        scan(text, waitsForSign ? context.reaching(CContext.Reach.ROWS) : context, wanted);
    if (typeNames != null) {
      addTypeNames(result, typeNames);
    }
    this.all = new ArrayList<>(result.declarations());
    if (keys.takesMacros() && (keys.exemptsDeprecated() || !keys.kinds().contains(Kind.MACRO))) {
      all.addAll(MacroDeclarations.of(result.macros()));
    } else if (keys.takesMacros() || text.hasIgnoreComments()) {
      all.addAll(MacroDeclarations.unsorted(result.macros()));
    }
    if (text.hasIgnoreComments()) {
      findIgnored();
    }
  }

  private static DeclarationScanner.Result scan(
      CText text, CContext context, DeclarationScanner.Wanted wanted) {
    DeclarationScanner.Result result = DeclarationScanner.scan(text, context, wanted);
    if (text.hasIgnoreComments() && !wanted.tagBodies()) {
      // A comment belongs to the next item of any kind.
      return scan(
          text,
          context,
          new DeclarationScanner.Wanted(true, wanted.declarators(), wanted.deprecations()));
    }
    boolean lacksMacro = false;
    for (CText.Warning warning : text.warnings()) {
      lacksMacro |=
          warning.cause() == WarningCause.UNKNOWN_MACRO
              || warning.cause() == WarningCause.UNKNOWN_ENUMERATORS;
    }
    if (lacksMacro && context.reach() == CContext.Reach.ROWS && includes(result, true)) {
      return scan(text, context.reaching(CContext.Reach.QUOTES), wanted);
    }
    // Most names in angle brackets are the system's, so they are tried only for a header that needs
    // a macro.
    boolean triesAngleBrackets =
        lacksMacro
            && context.listed().size() < CContext.HUGE_SOURCE
            && context.reach() != CContext.Reach.ANGLE_BRACKETS
            && !CFileNames.isCompiledAlone(text.fileName())
            && includes(result, false);
    return triesAngleBrackets ? scan(text, context.followingAngleBrackets(), wanted) : result;
  }

  private static boolean includes(DeclarationScanner.Result result, boolean quoted) {
    for (IncludeLine line : result.source().includeLines()) {
      if (line.quoted() == quoted && !line.namesSystemHeader()) {
        return true;
      }
    }
    return false;
  }

  public static void addTypeNames(DeclarationScanner.Result result, TypeNames names) {
    result.macros().forEach(names::addMacro);
    result.usedMacros().forEach(names::addMacro);
    for (CDeclaration declaration : result.declarations()) {
      Declarator declarator = declaration.declarator();
      if (declaration.kind() == Kind.TYPE && declarator != null) {
        names.addTypedef(declaration.name(), declarator);
      }
    }
  }

  private void findIgnored() {
    CIgnoreComments comments = new CIgnoreComments(text, new TreeSet<>());
    List<CDeclaration> byStart = new ArrayList<>(all);
    byStart.sort(Comparator.comparingInt(CDeclaration::start));
    for (CDeclaration declaration : byStart) {
      comments.startAt(declaration.start());
      if (comments.exempts(declaration.offset())) {
        ignored.add(declaration.offset());
      }
    }
  }

  public List<CDeclaration> all() {
    return all;
  }

  public List<HeaderFile> includedHeaders() {
    return result.source().headers().all();
  }

  /** Functions get signatures if there are type names, and macros their other names on request. */
  public FileItems items(
      DeclarationKeys keys, @Nullable TypeNames typeNames, boolean withSpellings) {
    List<CDeclaration> chosen = chosen(keys);
    Map<String, Spellings> spellings = withSpellings ? spellings() : Map.of();
    List<Item> items = new ArrayList<>(chosen.size());
    for (int i = 0; i < chosen.size(); ) {
      CDeclaration declaration = chosen.get(i);
      CSignature prototype = prototype(declaration, typeNames);
      // Conditionals inside a declaration give several readings of the one name.
      for (i++; i < chosen.size() && isSameName(chosen.get(i), declaration); i++) {
        CSignature other = prototype(chosen.get(i), typeNames);
        prototype = prototype == null || other == null ? null : prototype.or(other);
      }
      boolean exempt =
          (keys.exemptsDeprecated() && declaration.isDeprecated())
              || (!ignored.isEmpty() && ignored.contains(declaration.offset()));
      Item item =
          Item.of(declaration.name(), text.locationAt(declaration.offset()))
              .withSignature(prototype)
              .withFact(Spellings.FACT, spellings.get(declaration.name()));
      items.add(exempt ? item.withExempt(true) : item);
    }
    return FileItems.of(text, items, warnings(keys));
  }

  private Map<String, Spellings> spellings() {
    Map<String, List<String>> byTarget = new HashMap<>();
    MacroDeclarations.aliases(result.macros(), all)
        .forEach(
            (alias, target) ->
                byTarget
                    .computeIfAbsent(target, first -> new ArrayList<>(List.of(first)))
                    .add(alias));
    Map<String, Spellings> spellings = new HashMap<>();
    for (List<String> names : byTarget.values()) {
      Spellings ofAll = new Spellings(names);
      names.forEach(name -> spellings.put(name, ofAll));
    }
    return spellings;
  }

  /** Only those that could hide one of the kinds. */
  private List<CText.Warning> warnings(DeclarationKeys keys) {
    List<CText.Warning> warnings = new ArrayList<>(0);
    boolean takesConstants = keys.kinds().contains(Kind.ENUM_CONSTANT);
    for (CText.Warning warning : text.warnings()) {
      WarningCause cause = warning.cause();
      if (cause == WarningCause.UNKNOWN_ENUMERATORS
          ? takesConstants
          : !keys.takesOnlyMacros() || !cause.isUnresolved() || cause == WarningCause.TRIGRAPH) {
        warnings.add(warning);
      }
    }
    for (MissingFile missing : result.source().missingFiles()) {
      if (missing.amongRows() ? takesConstants : !keys.takesOnlyMacros()) {
        warnings.add(missing.warning());
      }
    }
    return warnings;
  }

  private static boolean isSameName(CDeclaration a, CDeclaration b) {
    return a.offset() == b.offset() && a.name().equals(b.name());
  }

  /** The declarations that are asked for, in the order of their names. */
  private List<CDeclaration> chosen(DeclarationKeys keys) {
    List<CDeclaration> chosen = new ArrayList<>();
    boolean ordered = true;
    for (CDeclaration declaration : all) {
      if (keys.kinds().contains(declaration.kind())
          && (keys.takesStatic() || !declaration.isStatic())
          && declaration.name().indexOf('@') < 0) {
        ordered &=
            chosen.isEmpty() || chosen.get(chosen.size() - 1).offset() <= declaration.offset();
        chosen.add(declaration);
      }
    }
    if (!ordered) {
      chosen.sort((a, b) -> Integer.compare(a.offset(), b.offset()));
    }
    return chosen;
  }

  private static @Nullable CSignature prototype(
      CDeclaration declaration, @Nullable TypeNames typeNames) {
    return typeNames != null && declaration.kind() == Kind.FUNCTION
        ? CSignature.of(declaration.declarator(), typeNames)
        : null;
  }
}
