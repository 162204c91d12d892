package org.doccov.internal.texinfo.expand;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.texinfo.syntax.TexinfoSyntax;
import org.jspecify.annotations.Nullable;

/** The flags and commands that a manual has defined so far. */
final class ManualDefinitions {
  private final Map<String, String> flags = new HashMap<>();
  private final Map<String, TexinfoMacro> macros = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Set<String> otherCommands = new HashSet<>();

  ManualDefinitions(Map<String, String> presetFlags) {
    flags.put("txicommandconditionals", "1");
    flags.putAll(presetFlags);
  }

  /** Carries out a line command that defines or removes something. */
  void apply(CommandRole role, String argument) {
    String name = TexinfoSyntax.nameAfter(argument, 0);
    int wordEnd = 0;
    while (wordEnd < argument.length() && !TexinfoSyntax.isBlank(argument.charAt(wordEnd))) {
      wordEnd++;
    }
    switch (role) {
      case SET -> flags.put(argument.substring(0, wordEnd), argument.substring(wordEnd).strip());
      case CLEAR -> flags.remove(argument.substring(0, wordEnd));
      case UNMACRO -> macros.remove(name);
      case ALIAS_DEFINITION ->
          alias(name, TexinfoSyntax.nameAfter(argument, argument.indexOf('=') + 1));
      case INDEX_DEFINITION -> defineOther(name + "index");
      default -> defineOther(name);
    }
  }

  /** The latest definition of a name wins, whatever its kind. */
  private void defineOther(String name) {
    macros.remove(name);
    aliases.remove(name);
    otherCommands.add(name);
  }

  private void alias(String name, String existing) {
    if (!name.isEmpty() && !existing.isEmpty()) {
      aliases.put(name, resolve(existing));
    }
  }

  void define(TexinfoMacro macro) {
    aliases.remove(macro.name());
    macros.put(macro.name(), macro);
  }

  /** The command that a name stands for: itself, unless it is an alias. */
  String resolve(String name) {
    return aliases.getOrDefault(name, name);
  }

  @Nullable TexinfoMacro macro(String name) {
    return macros.get(name);
  }

  @Nullable String value(String flag) {
    return flags.get(flag);
  }

  /** Whether the text of a conditional is read when the output is Info. */
  boolean holds(String conditional, String argument) {
    return switch (conditional) {
      case "ifset", "inlineifset" -> flags.containsKey(argument);
      case "ifclear", "inlineifclear" -> !flags.containsKey(argument);
      case "ifcommanddefined" -> isCommand(argument);
      case "ifcommandnotdefined" -> !isCommand(argument);
      case "inlinefmt", "inlinefmtifelse", "inlineraw" -> argument.equals("info");
      default -> conditional.startsWith("ifnot") != conditional.endsWith("info");
    };
  }

  boolean isCommand(String name) {
    return TexinfoCommands.isBuiltIn(name) || otherCommands.contains(name) || isReplaced(name);
  }

  /** Whether a command is a macro or an alias, and so is gone once the manual is expanded. */
  boolean isReplaced(String name) {
    return macros.containsKey(name) || aliases.containsKey(name);
  }
}
