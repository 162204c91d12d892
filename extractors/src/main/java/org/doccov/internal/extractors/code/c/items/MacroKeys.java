package org.doccov.internal.extractors.code.c.items;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.c.includes.HeaderLocator;
import org.doccov.internal.extractors.code.c.scan.CContext;
import org.doccov.internal.extractors.code.c.scan.CMacro;
import org.doccov.internal.extractors.code.c.scan.PredefinedMacros;
import org.doccov.internal.extractors.code.c.scan.ProjectHeaders;
import org.doccov.internal.extractors.code.c.values.HeaderValues;
import org.doccov.spi.InputFile;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Source;

/** The keys {@code define} and {@code undefine}, which all C extractors take. */
public final class MacroKeys {
  public static final Key<Map<String, String>> DEFINE =
      Key.map(
          "define", "Macros to expand and to settle conditionals with: each head with its body.");
  public static final Key<List<String>> UNDEFINE =
      Key.texts("undefine", "Macros that are certainly not defined.");

  private MacroKeys() {}

  /** Reads the keys, and rejects what is not a macro. */
  public static PredefinedMacros read(Options options) {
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
    return new PredefinedMacros(defined, undefined);
  }

  /** The context for a source's files. Sources with the same macros share what the headers hold. */
  public static CContext context(Source source, Options options, List<InputFile> listed) {
    PredefinedMacros predefined = read(options);
    Set<String> names = new HashSet<>(2 * listed.size());
    for (InputFile file : listed) {
      names.add(file.name());
    }
    HeaderLocator locator =
        source.shared(
            "C header locator", HeaderLocator.class, () -> new HeaderLocator(source, true));
    ProjectHeaders headers =
        listed.size() >= CContext.HUGE_SOURCE
            ? new ProjectHeaders(source, predefined, new HeaderLocator(source, false))
            : source.shared(
                cacheKey("C headers", source, options),
                ProjectHeaders.class,
                () -> new ProjectHeaders(source, predefined, locator));
    return new CContext(predefined, headers, names, CContext.Reach.QUOTES, Map.of());
  }

  /** For a context that {@link #context} gave with the same source and options. */
  public static HeaderValues headerValues(Source source, Options options, CContext ofSource) {
    CContext context =
        new CContext(
            ofSource.predefined(),
            ofSource.project(),
            Set.of(),
            CContext.Reach.ANGLE_BRACKETS,
            Map.of());
    if (ofSource.listed().size() >= CContext.HUGE_SOURCE) {
      return new HeaderValues(context);
    }
    return source.shared(
        cacheKey("C header values", source, options),
        HeaderValues.class,
        () -> new HeaderValues(context));
  }

  private static String cacheKey(String what, Source source, Options options) {
    return String.join(
        "\n",
        what,
        String.valueOf(source.encoding()),
        options.get(DEFINE).toString(),
        options.get(UNDEFINE).toString());
  }
}
