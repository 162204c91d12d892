package org.doccov.internal.extractors.code.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/** The keys {@code define} and {@code undefine}, which all C extractors take. */
final class MacroKeys {
  static final Key<Map<String, String>> DEFINE =
      Key.map(
          "define", "Macros to expand and to settle conditionals with: each head with its body.");
  static final Key<List<String>> UNDEFINE =
      Key.texts("undefine", "Macros that are certainly not defined.");

  private MacroKeys() {}

  /** Reads the keys, and rejects what is not a macro. */
  static PredefinedMacros read(Options options) {
    Map<String, CMacro> defined = new HashMap<>();
    for (Map.Entry<String, String> entry : options.get(DEFINE).entrySet()) {
      CMacro macro = CMacro.parse(entry.getKey(), entry.getValue());
      if (macro == null) {
        throw options.reject(
            DEFINE,
            "'"
                + entry.getKey()
                + "' is not the head of a macro; write NAME or 'NAME(a, b)', and the body as its value");
      }
      defined.put(macro.name(), macro);
    }
    Set<String> undefined = new HashSet<>(PredefinedMacros.OTHER_LANGUAGES);
    for (String name : options.get(UNDEFINE)) {
      CMacro macro = CMacro.parse(name, "");
      if (macro == null || macro.isFunctionLike()) {
        throw options.reject(
            UNDEFINE, "'" + name + "' is not the name of a macro; write the name alone");
      } else if (defined.containsKey(name)) {
        throw options.reject(UNDEFINE, name + " is under both 'define' and 'undefine'; remove one");
      }
      undefined.add(name);
    }
    return new PredefinedMacros(defined, undefined, Map.of());
  }
}
