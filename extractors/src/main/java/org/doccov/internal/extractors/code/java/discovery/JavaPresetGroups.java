package org.doccov.internal.extractors.code.java.discovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doccov.internal.extractors.code.java.model.JavaFile;
import org.doccov.spi.NameGroup;

/**
 * Offers each preset that would yield something from a file. A test in the module {@code rules}
 * holds this to the presets.
 */
final class JavaPresetGroups {
  /**
   * A preset, as far as it takes to tell whether it yields anything and whether it warns.
   *
   * @param exemptIf what init should not ask docs for
   */
  private record KnownPreset(
      String name, NameGroup.Kind kind, List<String> exemptIf, List<Map<String, Object>> sources) {}

  private static final List<String> FOR_OPTIONS = List.of("hidden", "help", "deprecated");
  private static final List<String> FOR_COMMANDS = List.of("hidden", "help", "deprecated", "alias");

  /** A file that has calls for a preset holds one of these. */
  private static final List<String> CALL_MARKERS =
      List.of(
          "getenv",
          "System.getPropert",
          "Boolean.getBoolean",
          "Integer.getInteger",
          "Long.getLong",
          "commons.cli",
          "argparse4j",
          "joptsimple",
          "ConfigDef",
          "OptionSpec",
          "addCommand(",
          "addSubcommand(",
          "microprofile.config");

  /**
   * Without the binding: a file with one subcommand looks like a program by itself, but yields it
   * among the others.
   */
  private static final List<Map<String, Object>> PICOCLI_COMMANDS =
      List.of(
          annotated("picocli.CommandLine.Command", "name", "fallback", "{name}"),
          called("addSubcommand", "binding", "subcommands"));

  private static final List<KnownPreset> PRESETS =
      List.of(
          new KnownPreset(
              "picocli",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(
                  annotated(
                      List.of("picocli.CommandLine.Option", "picocli.CommandLine.Command"),
                      "names",
                      "binding",
                      "picocli"),
                  called("builder", "receiver", "OptionSpec", "binding", "picocli"))),
          new KnownPreset(
              "picocli-commands", NameGroup.Kind.COMMANDS, FOR_COMMANDS, PICOCLI_COMMANDS),
          new KnownPreset(
              "picocli-command-paths", NameGroup.Kind.COMMANDS, FOR_COMMANDS, PICOCLI_COMMANDS),
          new KnownPreset(
              "aesh",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(
                  annotated(
                      List.of("Option", "OptionList", "OptionGroup"),
                      List.of("name", "aliases"),
                      "fallback",
                      "{name}"))),
          new KnownPreset(
              "jackson-properties",
              NameGroup.Kind.SETTINGS,
              List.of("deprecated", "alias", "unsettable"),
              List.of(
                  annotated(
                      List.of(
                          "JsonProperty",
                          "JsonGetter",
                          "JsonSetter",
                          "JsonAlias",
                          "JsonUnwrapped",
                          "JsonNaming",
                          "JsonPOJOBuilder",
                          "JsonDeserialize"),
                      "value",
                      "binding",
                      "jackson"))),
          new KnownPreset(
              "spring-value",
              NameGroup.Kind.SETTINGS,
              List.of("deprecated"),
              List.of(
                  annotated(
                      List.of(
                          "org.springframework.beans.factory.annotation.Value",
                          "io.micronaut.context.annotation.Value"),
                      "value",
                      "fallback",
                      "",
                      "binding",
                      "placeholders"))),
          new KnownPreset(
              "microprofile-config",
              NameGroup.Kind.SETTINGS,
              List.of("hidden", "deprecated", "alias"),
              List.of(
                  annotated("ConfigProperty", "name", "fallback", "{name}"),
                  annotated("ConfigProperties", "prefix", "binding", "microprofile"),
                  annotated(
                      "io.smallrye.config.ConfigMapping", "prefix", "binding", "config-mapping"),
                  called(
                      "getValues?|getOptionalValues?|getConfigValue",
                      "receiver",
                      "Config|ConfigProvider\\.getConfig\\(\\)"))),
          new KnownPreset(
              "jcommander",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(
                  annotated(
                      List.of(
                          "com.beust.jcommander.Parameter",
                          "com.beust.jcommander.DynamicParameter"),
                      "names",
                      "fallback",
                      ""))),
          new KnownPreset(
              "args4j",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(annotated("org.kohsuke.args4j.Option", List.of("name", "aliases")))),
          new KnownPreset(
              "argparse4j",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(called("addArgument", "binding", "argparse4j"))),
          new KnownPreset(
              "jopt-simple",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(called("accepts|acceptsAll"))),
          new KnownPreset(
              "commons-cli",
              NameGroup.Kind.OPTIONS,
              FOR_OPTIONS,
              List.of(
                  called(
                      "Option|add(Required)?Option|builder|option|create|(l|withL|setL)ongOpt|setArgs|setOptionalArg",
                      "binding",
                      "commons-cli"))),
          new KnownPreset(
              "jcommander-commands",
              NameGroup.Kind.COMMANDS,
              FOR_COMMANDS,
              List.of(
                  annotated("com.beust.jcommander.Parameters", "commandNames", "fallback", ""),
                  called("addCommand", "binding", "subcommands"))),
          new KnownPreset(
              "maven-parameters",
              NameGroup.Kind.SETTINGS,
              List.of("hidden", "deprecated", "alias"),
              List.of(
                  annotated(
                      "org.apache.maven.plugins.annotations.Parameter",
                      List.of("name", "alias"),
                      "fallback",
                      "{property}",
                      "unless",
                      Map.of("readonly", "true")))),
          new KnownPreset(
              "spring-configuration-properties",
              NameGroup.Kind.SETTINGS,
              List.of("deprecated"),
              List.of(
                  annotated(
                      "ConfigurationProperties", List.of("prefix", "value"), "binding", "spring"))),
          new KnownPreset(
              "kafka-config",
              NameGroup.Kind.SETTINGS,
              List.of("deprecated"),
              List.of(called("define"))),
          new KnownPreset(
              "system-properties",
              NameGroup.Kind.SETTINGS,
              List.of("deprecated"),
              List.of(
                  called(
                      "getProperty|getBoolean|getInteger|getLong",
                      "receiver",
                      "System|System\\.getProperties\\(\\)|Boolean|Integer|Long"))),
          new KnownPreset(
              "java-getenv",
              NameGroup.Kind.ENVIRONMENT_VARIABLES,
              List.of("deprecated"),
              List.of(
                  called("getenv", "receiver", "System"),
                  called("get|getOrDefault|containsKey", "receiver", "getenv\\(\\)"))));

  private JavaPresetGroups() {}

  private static Map<String, Object> annotated(
      Object annotation, Object attribute, Object... more) {
    Map<String, Object> keys =
        NameGroup.keys("extractor", "java", "annotation", annotation, "attribute", attribute);
    keys.putAll(NameGroup.keys(more));
    return keys;
  }

  private static Map<String, Object> called(String method, Object... more) {
    Map<String, Object> keys = NameGroup.keys("extractor", "java-call", "method", method);
    keys.putAll(NameGroup.keys(more));
    return keys;
  }

  static boolean mayHaveCalls(String text) {
    return CALL_MARKERS.stream().anyMatch(text::contains);
  }

  static void find(FileGroups groups) {
    boolean hasAnnotations =
        !groups.file.annotationNames.isEmpty()
            || groups.file.declarations.stream()
                .anyMatch(declaration -> !declaration.annotations.isEmpty());
    for (KnownPreset preset : PRESETS) {
      boolean yields = false;
      boolean warns = false;
      for (Map<String, Object> keys : preset.sources()) {
        if (keys.containsKey("annotation") ? hasAnnotations : !groups.file.calls.isEmpty()) {
          FileGroups.Outcome outcome = groups.run(keys, groups.file.calls);
          yields |= !outcome.items().isEmpty();
          warns |= outcome.warns();
        }
      }
      if (yields && mayUseLibrary(preset, groups.file)) {
        // Jackson maps requests and replies just as it maps settings.
        boolean isOfAnyData = preset.name().equals("jackson-properties");
        groups.offerPreset(preset.name(), preset.kind(), preset.exemptIf(), warns, isOfAnyData);
      }
    }
  }

  /**
   * Many libraries have an {@code @Option} or a {@code @Parameter}, and so may the file's own
   * package.
   */
  private static boolean mayUseLibrary(KnownPreset preset, JavaFile file) {
    String library = preset.name().replace("jopt-simple", "joptsimple").split("-", -1)[0];
    return !Set.of(
                "picocli",
                "args4j",
                "jcommander",
                "aesh",
                "maven",
                "argparse4j",
                "joptsimple",
                "kafka")
            .contains(library)
        || file.importsFrom(library);
  }
}
