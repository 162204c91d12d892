package org.doccov.internal.extractors.code.treesitter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.doccov.api.DoccovException;
import org.doccov.spi.NameGroup;
import org.jspecify.annotations.Nullable;

/**
 * A language's table, read from the resource of its name. It needs no native code. Its lines are:
 *
 * <ul>
 *   <li>{@code ROLE node_type slot...}. A slot is a field's name or the index of a named child;
 *       {@code a.b} goes two levels down, {@code a|b} takes either, and {@code -} is none.
 *   <li>{@code preset NAME KIND OWNERS MARKER}. Init tries the preset on files with the marker, and
 *       offers no other group for these functions.
 *   <li>{@code api NAME}: the preset for public declarations.
 *   <li>{@code setting = value}, one for each field below. A regex may take several lines, which
 *       are alternatives.
 * </ul>
 */
final class Grammar {
  /** A role, and for each slot the ways to reach its node. */
  record NodeShape(NodeRole role, List<List<String[]>> slots) {
    static final NodeShape UNKNOWN = new NodeShape(NodeRole.OTHER, List.of());
  }

  record PresetOffer(String name, NameGroup.Kind kind, Pattern owners, Pattern marker) {}

  private static final Map<SourceLanguage, Grammar> LOADED = new EnumMap<>(SourceLanguage.class);

  private final Map<String, NodeShape> shapes = new HashMap<>();
  private final Map<String, String> settings = new HashMap<>();
  final SourceLanguage language;
  final List<PresetOffer> presets = new ArrayList<>();

  /** Functions and methods that return their one argument, or their receiver, in another form. */
  final Set<String> conversions;

  /** Objects whose properties are looked up by name. */
  final Set<String> lookUps;

  /** What joins a type's name and a member's. */
  final String separator;

  /** Whether an escape such as {@code \xc3} is one byte of UTF-8. */
  final boolean byteEscapes;

  /** Whether the backslash of an unknown escape stays. */
  final boolean keptEscapes;

  private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

  private Grammar(SourceLanguage language) {
    this.language = language;
    read(language.key());
    this.conversions = Set.of(settings.getOrDefault("conversions", "-").split("\\|", -1));
    this.lookUps = Set.of(settings.getOrDefault("look-ups", "-").split("\\|", -1));
    this.separator = settings.getOrDefault("separator", ".");
    this.byteEscapes = settings.containsKey("byte-escapes");
    this.keptEscapes = settings.containsKey("kept-escapes");
  }

  static synchronized Grammar of(SourceLanguage language) {
    return LOADED.computeIfAbsent(language, Grammar::new);
  }

  NodeShape shapeOf(String nodeType) {
    return shapes.getOrDefault(nodeType, NodeShape.UNKNOWN);
  }

  Set<String> nodeTypes() {
    return shapes.keySet();
  }

  /**
   * {@code api}; {@code shared-names}, if a name of another file needs no import; {@code
   * function-stub}, for {@link UnreadFunctions}; or {@code export-list}: the variable that lists a
   * module's public names.
   */
  @Nullable String text(String setting) {
    return settings.get(setting);
  }

  /**
   * A setting that is a regex. {@code program} is in a file that starts a program, and {@code
   * test-attribute} marks tests. {@code presets-with-helpers} can read further functions. {@code
   * private-name} and {@code public-start} tell public declarations, and {@code private-start} the
   * types whose members are private at first. {@code blank} is hidden from the parser, and {@code
   * blank-on-error} if the file does not parse with it.
   */
  @Nullable Pattern pattern(String setting) {
    String regex = settings.get(setting);
    return regex == null ? null : patterns.computeIfAbsent(regex, Pattern::compile);
  }

  private void read(String name) {
    try (InputStream in =
        Objects.requireNonNull(Grammar.class.getResourceAsStream(name + ".txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          add(line.strip());
        }
      }
    } catch (IOException unreadable) {
      throw new DoccovException("cannot read the table for " + name + "; install doccov again");
    }
  }

  private void add(String line) {
    String[] words = line.split(" ", -1);
    if (words[0].equals("extends")) {
      read(words[2]);
    } else if (words[1].equals("=")) {
      settings.merge(
          words[0], line.substring(line.indexOf('=') + 2), (first, second) -> first + "|" + second);
    } else if (words[0].equals("api")) {
      settings.put("api", words[1]);
    } else if (words[0].equals("preset")) {
      presets.add(
          new PresetOffer(
              words[1],
              NameGroup.Kind.valueOf(words[2]),
              Pattern.compile(words[3]),
              Pattern.compile(words[4])));
    } else {
      List<List<String[]>> slots = new ArrayList<>();
      for (int i = 2; i < words.length; i++) {
        List<String[]> paths = new ArrayList<>();
        for (String path : words[i].split("\\|", -1)) {
          paths.add(path.split("\\.", -1));
        }
        slots.add(words[i].equals("-") ? List.of() : paths);
      }
      shapes.put(words[1], new NodeShape(NodeRole.valueOf(words[0]), slots));
    }
  }
}
