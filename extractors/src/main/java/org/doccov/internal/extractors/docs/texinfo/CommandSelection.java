package org.doccov.internal.extractors.docs.texinfo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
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

  /** 0 for any. */
  private final int depth;

  private final Set<String> commands = new LinkedHashSet<>();

  CommandSelection(Options options) {
    this.options = options;
    this.depth = options.has(TexinfoExtractor.DEPTH) ? options.get(TexinfoExtractor.DEPTH) : 0;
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

  /** Whether an undefined command with this name would make a selected entry. */
  boolean mayInclude(String command) {
    boolean anyDefinition = commands.isEmpty();
    for (String selected : commands) {
      anyDefinition |= TexinfoCommands.roleOf(selected) == CommandRole.DEFINITION;
    }
    return command.startsWith("def")
        ? anyDefinition
        : !Collections.disjoint(commands, ITEM_COMMANDS);
  }

  /** Says which entries the selected nodes have, for a source that yields none. */
  String explainEmpty(List<Manual> manuals, NodeSelection scope) {
    Set<String> present = new TreeSet<>();
    for (Manual manual : manuals) {
      BitSet offsets = scope.offsets(manual);
      for (ManualEntry entry : manual.entries()) {
        if (offsets == null || offsets.get(entry.mark().start())) {
          present.add(entry.table().isEmpty() ? entry.mark().name() : entry.table());
        }
      }
    }
    String part = options.has(TexinfoExtractor.NODE) ? "the selected nodes" : "these files";
    return present.isEmpty()
        ? part + " have no definition, table item or index entry"
        : "no entry in "
            + part
            + " fits the keys; their entries come from "
            + String.join(", ", present);
  }

  boolean includes(ManualEntry entry) {
    CommandMark mark = entry.mark();
    if (depth > 0 && mark.role() == CommandRole.ITEM && entry.depth() != depth) {
      return false;
    }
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
