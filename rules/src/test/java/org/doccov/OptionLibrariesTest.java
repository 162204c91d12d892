package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterDescription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.doccov.spi.OptionArgument;
import org.doccov.spi.Spellings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.NamedOptionDef;
import org.kohsuke.args4j.spi.BooleanOptionHandler;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Compares the presets for options and subcommands with what the libraries make of the same code.
 */
class OptionLibrariesTest {
  private static final String COMMANDS =
      """
      import picocli.CommandLine.*;
      @Command(name = "git", subcommands = {App.Remote.class, App.Debug.class, HelpCommand.class})
      public class App {
        @Command(name = "remote", aliases = "r", subcommands = Add.class) static class Remote extends Listing {}
        abstract static class Listing { @Command void list() {} }
        @Command(name = "${env:DOCCOV_UNSET:-add}") static class Add {}
        @Command(name = "debug", hidden = true) static class Debug { @Command(name = "dump") void all() {} }
        @Command(mixinStandardHelpOptions = true) static class Mixin {}
        @Command(aliases = "st") void status() {}
      }
      """;

  @TempDir Path folder;
  private final Map<String, OptionArgument> arguments = new TreeMap<>();
  private final Map<String, Spellings> spellings = new TreeMap<>();

  private void expect(List<String> names, OptionArgument argument) {
    for (String name : names) {
      arguments.put(name, argument);
      spellings.put(name, new Spellings(names));
    }
  }

  private void assertSameAsLibrary(PresetRun run) {
    assertThat(run.ids()).isEqualTo(arguments.keySet());
    assertThat(run.facts(OptionArgument.FACT)).isEqualTo(arguments);
    assertThat(run.facts(Spellings.FACT)).isEqualTo(spellings);
  }

  private static Object instance(PresetRun run) throws Exception {
    return run.compile().getConstructor().newInstance();
  }

  private void expect(CommandSpec command) {
    for (OptionSpec option : command.options()) {
      OptionArgument argument =
          option.arity().max() == 0
              ? OptionArgument.NONE
              : option.arity().min() == 0 ? OptionArgument.OPTIONAL : OptionArgument.REQUIRED;
      expect(List.of(option.names()), argument);
      expect(
          Stream.of(option.names())
              .filter(name -> option.negatable())
              .map(name -> command.negatableOptionTransformer().makeNegative(name, command))
              .filter(name -> !List.of(option.names()).contains(name))
              .toList(),
          argument);
    }
  }

  @Test
  void picocliOptions() throws Exception {
    PresetRun run =
        PresetRun.java(
            folder,
            "picocli, exempt-if: hidden",
            """
        import java.util.*;
        import picocli.CommandLine.*;
        @Command(mixinStandardHelpOptions = true)
        public class App {
          @Option(names = {"-c", "--color"}, negatable = true) boolean color;
          @Option(names = "--no-backup", negatable = true) Boolean backup;
          @Option(names = "-XX:+Trace", negatable = true) boolean trace;
          @Option(names = "-v") boolean[] verbosity;
          @Option(names = "-q") List<Boolean> quiet;
          @Option(names = "--maybe") Optional<Boolean> maybe;
          @Option(names = "--flag", arity = "1") boolean flag;
          @Option(names = "--pager", arity = "0..1", fallbackValue = "less", defaultValue = "more") String pager = "cat";
          @Option(names = "--files", arity = "*") String[] files;
          @Option(names = "--password", interactive = true) char[] password;
          @Option(names = "-D") Map<String, Boolean> switches;
          @Option(names = "--${env:DOCCOV_UNSET:-${sys:doccov.unset:-mode}}", hidden = true) int mode = 3;
          @Option(names = "--dry") void setDry(boolean dry) {}
          @ArgGroup Group group;
          static class Group { @Option(names = "--jobs") int jobs; }
        }
        """);

    expect(new CommandLine(instance(run)).getCommandSpec());

    assertSameAsLibrary(run);
    assertThat(run.defaults()).contains("--pager=more", "--mode=3", "--color=false");
  }

  @Test
  void picocliOptionsThatAreBuiltInCode() throws Exception {
    PresetRun run =
        PresetRun.java(
            folder,
            "picocli",
            """
        import picocli.CommandLine.Model.*;
        public class App implements java.util.function.Supplier<CommandSpec> {
          public CommandSpec get() {
            return CommandSpec.create()
                .addOption(OptionSpec.builder("-v", "--verbose").negatable(true).type(boolean.class).build())
                .addOption(OptionSpec.builder("-q").build())
                .addOption(OptionSpec.builder("--jobs").type(int.class).defaultValue("2").build())
                .addOption(OptionSpec.builder("--pager").arity("0..1").hidden(true).build());
          }
        }
        """);

    expect((CommandSpec) ((Supplier<?>) instance(run)).get());

    assertSameAsLibrary(run);
    assertThat(run.required()).doesNotContain("--pager");
    assertThat(run.defaults()).containsExactly("--jobs=2");
  }

  @Test
  void picocliSubcommandsWithTheirPaths() throws Exception {
    PresetRun run = PresetRun.java(folder, "picocli-command-paths", COMMANDS);

    assertThat(run.ids())
        .containsExactlyInAnyOrderElementsOf(paths(new CommandLine(instance(run)), ""));
    assertThat(run.required())
        .containsExactlyInAnyOrder("remote", "remote add", "remote list", "status");
    assertThat(run.facts(Spellings.FACT))
        .containsEntry("st", new Spellings(List.of("status", "st")));
  }

  private static List<String> paths(CommandLine command, String prefix) {
    List<String> paths = new ArrayList<>();
    command
        .getSubcommands()
        .forEach(
            (name, child) -> {
              paths.add(prefix + name);
              if (name.equals(child.getCommandName())) {
                paths.addAll(paths(child, prefix + name + " "));
              }
            });
    return paths;
  }

  @Test
  void picocliSubcommandsByTheirOwnNames() {
    assertThat(PresetRun.java(folder, "picocli-commands", COMMANDS).required())
        .containsExactlyInAnyOrder("remote", "add", "list", "status");
    assertThat(
            PresetRun.java(
                    folder,
                    "picocli-commands",
                    """
        @Command(name = "tool") class App {
          public static void main(String[] a) { new CommandLine(new App()).addSubcommand(new Run()).addSubcommand("stop", stop, "halt"); }
        }
        @Command(name = "run") class Run {}
        """)
                .required())
        .containsExactlyInAnyOrder("run", "stop");
  }

  @Test
  void jcommanderOptionsAndSubcommands() throws Exception {
    String code =
        """
        import com.beust.jcommander.*;
        import java.util.*;
        public class App implements java.util.function.Supplier<JCommander> {
          @Parameter(names = {"-v", "-verbose"}) int level;
          @Parameter(names = "-debug", hidden = true) boolean debug;
          @Parameter(names = "-tls", arity = 1) Boolean tls;
          @Parameters(commandNames = {"commit", "ci"}) static class Commit {}
          @Parameters(hidden = true) static class Plumbing {}
          public JCommander get() {
            JCommander parser = new JCommander(this);
            parser.addCommand(new Commit());
            parser.addCommand("push", new Object(), "up");
            parser.addCommand("gc", new Plumbing());
            return parser;
          }
        }
        """;
    PresetRun options = PresetRun.java(folder, "jcommander", code);
    JCommander parser = (JCommander) ((Supplier<?>) instance(options)).get();
    for (ParameterDescription option : parser.getParameters()) {
      List<String> names = List.of(option.getParameter().names());
      boolean isFlag =
          option.getParameter().arity() < 0 && option.getParameterized().getType() == boolean.class;
      expect(names, isFlag ? OptionArgument.NONE : OptionArgument.REQUIRED);
    }
    PresetRun commands = PresetRun.java(folder, "jcommander-commands", code);

    assertSameAsLibrary(options);
    assertThat(commands.ids())
        .containsExactly("ci", "commit", "gc", "push", "up")
        .allMatch(name -> parser.findCommandByAlias(name) != null);
    assertThat(commands.required()).containsExactlyInAnyOrder("commit", "push");
  }

  @Test
  void args4jOptions() throws Exception {
    PresetRun run =
        PresetRun.java(
            folder,
            "args4j",
            """
        import org.kohsuke.args4j.Option;
        public class App {
          @Option(name = "-o", aliases = "--out") void out(java.io.File file) {}
          @Option(name = "-x", hidden = true) boolean x;
          @Option(name = "-y", handler = org.kohsuke.args4j.spi.BooleanOptionHandler.class) Boolean y;
        }
        """);
    for (var handler : new CmdLineParser(instance(run)).getOptions()) {
      NamedOptionDef option = (NamedOptionDef) handler.option;
      expect(
          Stream.concat(Stream.of(option.name()), Stream.of(option.aliases())).toList(),
          handler instanceof BooleanOptionHandler ? OptionArgument.NONE : OptionArgument.REQUIRED);
    }

    assertSameAsLibrary(run);
  }

  @Test
  void commonsCliOptionsThroughEveryFormAndThroughHelpers() throws Exception {
    PresetRun run =
        PresetRun.java(
            folder,
            "commons-cli",
            """
        import org.apache.commons.cli.*;
        public class App implements java.util.function.Supplier<Options> {
          static final String OUT = "out";
          Option flag(String name, String text) { return flag(null, name, text); }
          Option flag(String letter, String name, String text) { return Option.builder(letter).longOpt(name).desc(text).get(); }
          Option any(String name, boolean hasValue) { return new Option(null, name, hasValue, "Text"); }
          Option.Builder start(String name) { return Option.builder().longOpt(name); }
          public Options get() {
            java.util.stream.Stream.builder().add("no");
            return new Options().addOption("a", "Text").addOption("b", true, "Text").addOption("o", OUT, true, "Text")
                .addRequiredOption("r", "real", false, "Text").addOption(new Option("n", "Text"))
                .addOption(Option.builder("p").hasArg().optionalArg(true).longOpt("pager").get())
                .addOption(Option.builder().option("m").numberOfArgs(2).get())
                .addOption(OptionBuilder.withLongOpt("legacy").hasArg().create('l'))
                .addOption(flag("heat", "Hot")).addOption(flag("f", "fan", "Fast"))
                .addOption(any("size", true)).addOption(any("tiny", false)).addOption(start("late").hasArg().get());
          }
        }
        """);
    for (Option option : ((Options) ((Supplier<?>) instance(run)).get()).getOptions()) {
      List<String> names =
          Stream.of("-" + option.getOpt(), "--" + option.getLongOpt())
              .filter(name -> !name.endsWith("-null"))
              .toList();
      expect(
          names,
          option.hasOptionalArg()
              ? OptionArgument.OPTIONAL
              : option.hasArg() ? OptionArgument.REQUIRED : OptionArgument.NONE);
    }
    expect(List.of("--legacy", "-l"), arguments.get("-l"));

    assertSameAsLibrary(run);
  }

  @Test
  void picocliOptionsOfSupertypesMixinsAndInterfaces() throws Exception {
    PresetRun run =
        PresetRun.java(
            folder,
            "picocli",
            """
      import picocli.CommandLine.*;
      public class App extends Base {
        static final String NO = "--no-", CACHE = "cache";
        @Mixin Shared shared;
        @Option(names = NO + CACHE, negatable = true, defaultValue = "true", fallbackValue = "true") boolean cache;
        @Option(names = {"+x", "/X"}) boolean odd;
        @Option(names = "--a$b") int dollar;
        @Option(names = "--a$${b}") int escaped;
        @Option(names = "--size", arity = "0..*") int size;
        @Option(names = "--sub:+on", negatable = true) boolean on;
        @Parameters String file;
        static class Shared { @Option(names = "--log", scope = ScopeType.INHERIT) String log; }
      }
      class Base { @Option(names = {"-?", "--usage"}, usageHelp = true) private boolean usage; }
      """);

    expect(new CommandLine(instance(run)).getCommandSpec());

    assertSameAsLibrary(run);
  }
}
