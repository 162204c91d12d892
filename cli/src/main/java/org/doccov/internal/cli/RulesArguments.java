package org.doccov.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.Glob;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.RunOptions;
import org.jspecify.annotations.Nullable;

/** The options of the commands that run a rules file. */
final class RulesArguments {
  static final List<CliOption> OPTIONS =
      List.of(
          CliOption.value(
              "--rules",
              "FILE",
              "The rules file. Default: doccov.yml, doccov.yaml or doccov.json, here or in a folder above."),
          CliOption.value(
              "--root", "DIR", "What paths are relative to. Default: the rules file's folder."),
          CliOption.values("--class", "NAME", "Only this class. Repeatable."),
          CliOption.flag("--allow-commands", "Let 'command' sources run their programs."));

  private RulesArguments() {}

  static Path rulesFile(ParsedArguments arguments, Console console) {
    String file = arguments.find("--rules");
    return file != null ? console.resolve(file) : RulesFile.findFrom(console.folder());
  }

  static Engine engine(ParsedArguments arguments, Console console, @Nullable Double minCoverage) {
    String root = arguments.find("--root");
    Rules rules =
        RulesFile.load(rulesFile(arguments, console), root != null ? console.resolve(root) : null);
    List<String> classes = new ArrayList<>();
    for (String name : arguments.all("--class")) {
      classes.add(Glob.composed(name));
    }
    return new Engine(
        rules, new RunOptions(classes, arguments.has("--allow-commands"), minCoverage));
  }
}
