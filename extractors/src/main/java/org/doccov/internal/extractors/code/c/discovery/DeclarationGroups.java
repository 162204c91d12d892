package org.doccov.internal.extractors.code.c.discovery;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration;
import org.doccov.internal.extractors.code.c.declarations.CDeclaration.Kind;
import org.doccov.internal.extractors.code.c.items.DeclarationKeys;
import org.doccov.internal.extractors.code.c.items.FileDeclarations;
import org.doccov.internal.extractors.code.c.items.FileItems;
import org.doccov.internal.extractors.code.c.items.MacroKeys;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CText;
import org.doccov.internal.extractors.code.c.types.TypeNames;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Signature;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;
import org.doccov.spi.Spellings;
import org.jspecify.annotations.Nullable;

/** One group for each kind of declaration in a header. */
final class DeclarationGroups {
  /** A switch that opens a part of a header which only the library itself may use. */
  private static final Pattern PRIVATE_SWITCH =
      Pattern.compile(
          "(?m)^[ \\t]*#[ \\t]*if(?:def|[ \\t]+defined)[ \\t(]+(\\w*(?:INTERNAL|PRIVATE)\\w*)");

  private static final DeclarationKeys EVERYTHING =
      new DeclarationKeys(EnumSet.allOf(Kind.class), true, true);

  private final Source source;
  private final GroupOutput output;

  DeclarationGroups(Source source, GroupOutput output) {
    this.source = source;
    this.output = output;
  }

  /** Returns all the names that the header declares. */
  Set<String> offer(SourceText file, CContext usual) {
    List<String> switches = privateSwitches(file.text());
    Map<String, Object> macroKeys = switches.isEmpty() ? Map.of() : Map.of("undefine", switches);
    CContext context =
        switches.isEmpty()
            ? usual
            : MacroKeys.context(source, GroupKeys.options(macroKeys), List.of(file.file()));
    TypeNames typeNames = source.wants(Signature.FACT) ? new TypeNames() : null;
    FileDeclarations declarations =
        new FileDeclarations(new CText(file), context, EVERYTHING, typeNames);
    Set<String> names = new HashSet<>();
    Set<Kind> documented = EnumSet.noneOf(Kind.class);
    Set<Kind> deprecated = EnumSet.noneOf(Kind.class);
    boolean hasInline = false;
    for (CDeclaration declaration : declarations.all()) {
      names.add(declaration.name());
      hasInline |= declaration.isStatic() && declaration.kind() == Kind.FUNCTION;
      if (!documented.contains(declaration.kind())
          && output.sink().mayBeDocumented(declaration.name())) {
        documented.add(declaration.kind());
      }
      if (declaration.isDeprecated()) {
        deprecated.add(declaration.kind());
      }
    }
    documented.remove(Kind.MACRO);
    for (Kind kind : documented) {

      Map<String, Object> keys =
          kind == Kind.FUNCTION
              ? NameGroup.keys("extractor", "c")
              : NameGroup.keys("extractor", "c", "kinds", List.of(word(kind)));
      keys.putAll(deprecated.contains(kind) ? Map.of("deprecated", "exempt") : Map.of());
      keys.putAll(macroKeys);
      add(keys, kind, declarations, typeNames);
      if (kind == Kind.FUNCTION && hasInline) {
        add(GroupKeys.with(keys, "static", true), kind, declarations, typeNames);
      }
    }
    return names;
  }

  private void add(
      Map<String, Object> keys,
      Kind kind,
      FileDeclarations declarations,
      @Nullable TypeNames typeNames) {
    FileItems items =
        declarations.items(
            DeclarationKeys.read(GroupKeys.options(keys)), typeNames, source.wants(Spellings.FACT));
    output.add(keys, items, kindOf(kind), word(kind) + "s", List.of());
  }

  private static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static NameGroup.Kind kindOf(Kind kind) {
    return switch (kind) {
      case FUNCTION -> NameGroup.Kind.FUNCTIONS;
      case FUNCTION_MACRO -> NameGroup.Kind.FUNCTION_MACROS;
      case MACRO, CONSTANT_MACRO, ENUM_CONSTANT -> NameGroup.Kind.CONSTANTS;
      case TYPE -> NameGroup.Kind.TYPES;
      case VARIABLE -> NameGroup.Kind.VARIABLES;
    };
  }

  /** One that the header defines is no switch, and one such as {@code NO_PRIVATE} closes a part. */
  private static List<String> privateSwitches(String text) {
    Set<String> switches = new TreeSet<>();
    if (text.contains("INTERNAL") || text.contains("PRIVATE")) {
      for (Matcher test = PRIVATE_SWITCH.matcher(text); test.find(); ) {
        switches.add(test.group(1));
      }
      switches.removeIf(
          name ->
              name.matches("(.*_)?NO_.*")
                  || Pattern.compile("#[ \\t]*define[ \\t]+" + name + "\\b").matcher(text).find());
    }
    return List.copyOf(switches);
  }
}
