package org.doccov.internal.extractors.code.treesitter;

import java.util.Map;
import java.util.TreeMap;

/** A small program in each language, with most of what the extractor reads. */
final class TreeSitterSamples {
  static final Map<String, String> BY_FILE =
      new TreeMap<>(
          Map.of(
              "a.py",
                  """
          from names import FAR
          __all__ = ["Oven"]
          HEAT, X_ONE, X_TWO = "heat", "x-one", "x-two"
          A = "x-a"
          B = f"{A}\\x2db"
          C = r'x-c' "d"
          MODES = {"fan_on": 1, "grill_on": 2, "top_heat": 3}
          class Oven:
              size: int = 3
              name = "oven"
              def __init__(self, p):
                  self.door_open = False
                  for name in ("--a", "--b"):  # doccov:ignore
                      p.add_argument(name, default=-1, **{"help": "x"})
                  flag("-f", "--fan", hidden=True)
                  conf.get_int("max_heat"), conf.get_bool("use_fan"), os.environ["OVEN_HOME"]
          """,
              "a.go",
                  """
          package main
          const (
              timer = "timer"
          )
          type Conf struct {
              MaxHeat int `yaml:"max_heat,omitempty" default:"3"`
          }
          var rows = []Row{{Name: "one", Short: 'o', Hidden: true}, {Name: "two"}}
          func (c Conf) Name() string { return "conf" }
          func parse(arg string) {
              switch arg {
              case "-x", "--extra", timer:
                  env = append(env, "OVEN_MODE="+arg)
              case "--fan":
                  fs.DurationVar(&d, timer, 2*time.Minute, `help`)
              }
          }
          """,
              "a.rs",
                  """
          #[serde(rename_all = "kebab-case")]
          pub struct Cli {
              /// Help.
              #[arg(long, short = 'h', aliases(&["a", "b"]), default_value_t = 3)]
              #[serde(rename = "hot")]
              pub heat: Option<u8>,
          }
          fn build() {
              let all = vec![Arg::new("x").long(r#"x"#), arg!(-l --"a-b" <X> "help")];
              match s { "one" | "two" => 1, Some("three") if z => 2, _ => 3 }
          }
          """,
              "a.ts",
                  """
          export const table = [{long: `max${'-'}heat`, short: 'h', default: 3}, {long: 'fan', short: 'f', cli: false}, ...more] as const;
          type Mode = 'fan' | 'grill' | 'top';
          enum Level { Low = "low", High }
          const {HOME, PATH: path} = process.env;
          export function run(a: string) { new Option('-t, --timer <s>').default(1).hideHelp(); if (a === 'x') {} }
          """,
              "a.js",
                  """
          const opts = {boolean: ["one", "two", "three"], alias: {one: "o"}, [key]: 1};
          class A { x = 1; constructor() { this.y = process.env.Y } }
          """,
              "a.hpp",
                  """
          #define NAME "x"
          namespace a { template <class T> class A_API C { public: C(int = {}); const T &f() const; enum E { X = 1 }; };
          inline void g() { Row r{.a = R"(b)" "c"}; getenv(NAME); } }
          """));

  private TreeSitterSamples() {}
}
