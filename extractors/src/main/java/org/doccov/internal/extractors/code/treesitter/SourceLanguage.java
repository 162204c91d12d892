package org.doccov.internal.extractors.code.treesitter;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The languages, and how their files are known. This class loads no table and no native code. */
enum SourceLanguage {
  CPP("", "cc", "cpp", "cxx", "c++", "hh", "hpp", "hxx", "h++", "h", "ipp", "inl"),
  GO("", "go"),
  JAVASCRIPT("node|nodejs|bun", "js", "mjs", "cjs", "jsx"),
  PYTHON("(?:python|pypy)[\\d.]*|uv run", "py", "pyi", "pyw"),
  RUST("", "rs"),
  TYPESCRIPT("ts-node|tsx|deno", "ts", "mts", "cts", "tsx");

  private final String interpreters;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  SourceLanguage(String interpreters, String... extensions) {
    this.interpreters = interpreters;
    this.extensions = List.of(extensions);
  }

  /** As the rules write it. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  static SourceLanguage named(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  /** By the extension, less {@code .in}; a file that has none is known by its first line. */
  static @Nullable SourceLanguage of(String path, Supplier<String> text) {
    String extension = extensionOf(path);
    for (SourceLanguage language : values()) {
      if (language.extensions.contains(extension)) {
        return language;
      }
    }
    return extension.isEmpty() ? ofScript(text.get()) : null;
  }

  static String extensionOf(String path) {
    String name =
        path.substring(
            path.lastIndexOf('/') + 1, path.length() - (path.endsWith(".in") ? ".in".length() : 0));
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }

  private static @Nullable SourceLanguage ofScript(String text) {
    if (!text.startsWith("#!")) {
      return null;
    }
    String line = text.lines().findFirst().orElse("");
    for (SourceLanguage language : values()) {
      if (!language.interpreters.isEmpty()
          && Pattern.compile("[/ !](?:" + language.interpreters + ")(?:\\s|$)")
              .matcher(line)
              .find()) {
        return language;
      }
    }
    return null;
  }
}
