package org.doccov.internal.extractors.docs.texinfo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.internal.texinfo.Manual;
import org.doccov.internal.texinfo.expand.CommandMark;
import org.doccov.internal.texinfo.expand.Expansion;
import org.doccov.internal.texinfo.outline.ManualEntry;
import org.doccov.internal.texinfo.syntax.CommandRole;
import org.doccov.internal.texinfo.syntax.DefinitionForm;
import org.doccov.internal.texinfo.syntax.TexinfoCommands;
import org.doccov.internal.text.Spelling;
import org.doccov.spi.Options;

/** Which entries the {@code commands} key selects. */
final class CommandSelection {
  private static final List<String> ITEM_COMMANDS =
      List.of("item", "itemx", "table", "ftable", "vtable", "multitable");

  private final Options options;
  private final Set<String> commands = new LinkedHashSet<>();

  CommandSelection(Options options) {
    this.options = options;
    for (String command : options.get(TexinfoExtractor.COMMANDS)) {
      commands.add(command.startsWith("@") ? command.substring(1) : command);
    }
  }

  void validate() {
    boolean anyDefinition = commands.isEmpty();
    for (String command : commands) {
      CommandRole role = TexinfoCommands.roleOf(command);
      anyDefinition |= role == CommandRole.DEFINITION;
      if (role != CommandRole.DEFINITION
          && role != CommandRole.INDEX
          && !ITEM_COMMANDS.contains(command)) {
        List<String> known = new ArrayList<>(new TreeSet<>(DefinitionForm.commands()));
        known.addAll(ITEM_COMMANDS);
        known.addAll(List.of("cindex", "findex", "vindex", "kindex", "pindex", "tindex"));
        throw options.reject(
            TexinfoExtractor.COMMANDS,
            "@"
                + command
                + " makes no entries; name a @def command, item or an index command, and for a"
                + " macro the command that it expands to"
                + Spelling.didYouMean(command, known));
      }
    }
    if (!anyDefinition && options.has(TexinfoExtractor.CATEGORY)) {
      throw options.reject(
          TexinfoExtractor.CATEGORY,
          "only @def commands have a category; remove this key, or add one to 'commands'");
    }
  }

  /** Refuses an index command that none of the manuals has. */
  void requireIndexes(List<Manual> manuals) {
    for (String command : commands) {
      if (TexinfoCommands.roleOf(command) == CommandRole.INDEX
          && !TexinfoCommands.isBuiltIn(command)) {
        requireIndex(command, manuals);
      }
    }
  }

  private void requireIndex(String command, List<Manual> manuals) {
    Set<String> used = new TreeSet<>();
    boolean replaced = false;
    for (Manual manual : manuals) {
      Expansion expansion = manual.expansion();
      replaced |= expansion.isMacroOrAlias(command);
      if (expansion.defines(command) && !expansion.isMacroOrAlias(command)) {
        return;
      }
      for (CommandMark mark : expansion.marks()) {
        if (mark.role() == CommandRole.INDEX) {
          used.add(mark.name());
        }
      }
    }
    if (!used.contains(command)) {
      throw options.reject(
          TexinfoExtractor.COMMANDS,
          replaced
              ? "@" + command + " is a macro or an alias; name the command that it expands to"
              : "the manual has no @"
                  + command
                  + "; name an index that it defines"
                  + Spelling.didYouMean(command, used));
    }
  }

  boolean includes(ManualEntry entry) {
    CommandMark mark = entry.mark();
    if (commands.isEmpty()) {
      return mark.role() == CommandRole.DEFINITION;
    } else if (mark.role() == CommandRole.ITEM && commands.contains(entry.table())) {
      return true;
    }
    String name = mark.name();
    boolean xForm = mark.role() != CommandRole.INDEX && name.endsWith("x");
    return !entry.table().equals("multitable")
        && (commands.contains(name)
            || (xForm && commands.contains(name.substring(0, name.length() - 1))));
  }
}
