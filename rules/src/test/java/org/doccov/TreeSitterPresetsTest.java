package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.spi.DefaultValue;
import org.doccov.spi.OptionArgument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeSitterPresetsTest {
  @TempDir Path folder;

  /**
   * Each item as a usage line shows it: {@code =} needs an argument, {@code [=]} may have one,
   * {@code ?} is unknown. A name in brackets needs no entry.
   */
  private List<String> usage(String preset, String file, String code) {
    return new PresetRun(folder, preset, file, code)
        .items().stream()
            .map(
                item -> {
                  OptionArgument argument = item.fact(OptionArgument.FACT);
                  DefaultValue value = item.fact(DefaultValue.FACT);
                  return item.exempt()
                      ? "(" + item.id() + ")"
                      : item.id()
                          + (argument == null
                              ? "?"
                              : List.of("", "[=]", "=")
                                  .get(List.of(OptionArgument.values()).indexOf(argument)))
                          + (value == null ? "" : value.text());
                })
            .toList();
  }

  @Test
  void argparse() {
    assertThat(
            usage(
                "argparse",
                "a.py",
                """
        p.add_argument("-t", "--heat", default=180)
        p.add_argument("--fan", action=argparse.BooleanOptionalAction, default=True)
        p.add_argument("--light", nargs="?")
        p.add_argument("--own", action=Custom)
        p.add_argument("--secret", help=SUPPRESS)
        p.add_argument("dish")
        """))
        .containsExactly(
            "-t=180", "--heat=180", "--fan", "(--no-fan)", "--light[=]", "--own?", "(--secret)");
  }

  @Test
  void optparseAndClick() {
    assertThat(
            usage(
                "optparse",
                "a.py",
                "p.add_option('-q', action='store_false', default=True)\nmake_option('--old', help=SUPPRESS_HELP)\n"))
        .containsExactly("-q", "(--old)");
    assertThat(
            usage(
                "click",
                "a.py",
                """
        @click.option("--fast/--safe", "speed")
        @click.option("-n", default=2)
        @click.option("-v", count=True)
        @click.option("--secret", hidden=True)
        def main(): pass
        """))
        .containsExactly("--fast", "(--safe)", "-n=2", "-v", "(--secret)");
  }

  @Test
  void goFlagAndPflag() {
    assertThat(
            usage(
                "go-flag",
                "a.go",
                """
        import "flag"
        func f() {
          flag.Bool("fan", true, "")
          flag.DurationVar(&d, "timer", 90*time.Second, "")
          zap.String("key", "value")
        }
        """))
        .containsExactly("-fan[=]true", "-timer=90s");
    assertThat(
            usage(
                "pflag",
                "a.go",
                """
        func f() {
          c.Flags().IntP("heat", "t", 180, "")
          c.Flags().StringSliceVarP(&s, "dish", "", nil, "")
          c.Flags().CountVarP(&v, "verbose", "v", "")
          c.Flags().MarkDeprecated("old", "gone")
          c.Flags().Lookup("secret").Hidden = true
          strings.Count("text", "t")
        }
        """))
        .containsExactly(
            "--heat=180", "-t=180", "--dish=", "--verbose[=]", "-v[=]", "(--old)", "(--secret)");
  }

  @Test
  void kingpinAndUrfave() {
    assertThat(
            usage(
                "kingpin",
                "a.go",
                """
        var a = app.Flag("heat", "").Short('t').Default("180").Int()
        var b = kingpin.Flag("fan", "").Bool()
        var c = kingpin.Flag("secret", "").Hidden().String()
        """))
        .containsExactly("--heat=180", "-t=180", "--fan", "(--no-fan)", "(--secret)");
    assertThat(
            usage(
                "urfave-cli",
                "a.go",
                "var f = []cli.Flag{&cli.IntFlag{Name: \"heat\", Aliases: []string{\"t\"}, Value: 180}}\n"))
        .containsExactly("--heat=180", "(-t)");
  }

  @Test
  void clap() {
    assertThat(
            usage(
                "clap",
                "a.rs",
                """
        struct Cli {
            #[arg(short, long, default_value_t = 180, alias = "hot")]
            max_heat: u32,
            #[arg(long)]
            fan: bool,
            #[clap(id = "lamp", long)]
            light: Option<Option<u8>>,
            #[arg(long, hide = true)]
            secret: bool,
            #[arg(value_name = "DISH")]
            dish: String,
        }
        fn f() {
            let all = vec![Arg::new("t").long("timer").short('T').action(ArgAction::Set), Arg::new("x")];
            c.arg(arg!(-'1' --"one-line" "Help with <angles>")).arg(arg!(--color [WHEN]).alias("colour")).arg(arg!([FILE]));
        }
        """))
        .containsExactly(
            "--max-heat=180",
            "-m=180",
            "(--hot)",
            "--fan",
            "--lamp[=]",
            "(--secret)",
            "--timer=",
            "-T=",
            "-1",
            "--one-line",
            "--color[=]",
            "(--colour)");
  }

  @Test
  void commanderYargsAndMinimist() {
    assertThat(
            usage(
                "commander",
                "a.js",
                """
        p.option('-t, --heat <c>', 'Hot', 180).option('--no-fan')
          .option('--light [n]', 'Lamp', parseInt).addOption(new Option('--secret').hideHelp());
        """))
        .containsExactly("-t=180", "--heat=180", "--no-fan", "--light[=]", "(--secret)");
    assertThat(
            usage(
                "yargs",
                "a.ts",
                """
        y.option('heat', {alias: 't', requiresArg: true, default: 180})
          .options({fan: {type: 'boolean'}, secret: {type: 'string', hidden: true}});
        """))
        .containsExactly("--heat=180", "(-t)", "--fan?", "(--no-fan)", "(--secret)");
    assertThat(
            usage(
                "minimist",
                "a.js",
                "minimist(a, {string: ['out'], boolean: ['fan'], alias: {o: 'output'}})"))
        .containsExactly("--out?", "--fan?", "(--no-fan)", "(-o)", "(--output)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      python-getenv      ¦ a.py  ¦ os.getenv("A"); os.environ["B"]; os.environ.get("C"); "D" in os.environ; os.environ["SET"] = "1"; d.get("x") ¦ A B C D
      go-getenv          ¦ a.go  ¦ func f() { os.Getenv("A"); os.LookupEnv("B"); k.Flag("x", "").Envar("C") } ¦ A B C
      rust-getenv        ¦ a.rs  ¦ struct S { #[arg(env)] a_b: u8 } fn f() { env::var("B"); Arg::new("x").env("C"); } ¦ A_B B C
      node-getenv        ¦ a.js  ¦ process.env.A; process.env["B"]; const {C, D: d} = process.env; process.env.SET = 1; other.env.X ¦ A B C D
      argparse-commands  ¦ a.py  ¦ s.add_parser("bake", aliases=["b"])                  ¦ bake
      cobra-commands     ¦ a.go  ¦ var c = &cobra.Command{Use: "bake DISH", Aliases: []string{"b"}} ¦ bake
      commander-commands ¦ a.js  ¦ p.command("bake <dish>").alias("b")                  ¦ bake
      python-api         ¦ a.py  ¦ def bake(): pass                                     ¦ bake
      cpp-api            ¦ a.h   ¦ struct Oven { void bake(); };                        ¦ Oven Oven::bake
      """)
  void otherPresets(String preset, String file, String code, String names) {
    assertThat(new PresetRun(folder, preset, file, code).required())
        .containsExactlyInAnyOrder(names.split(" "));
  }
}
