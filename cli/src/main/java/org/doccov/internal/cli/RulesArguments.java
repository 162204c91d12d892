package org.doccov.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.doccov.internal.engine.Engine;
import org.doccov.internal.files.Glob;
import org.doccov.internal.rules.Rules;
import org.doccov.internal.rules.RulesFile;
import org.doccov.internal.rules.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options of the commands that run a rules file. */
final class RulesArguments {
  private RulesArguments() {}

  static void define(CommandSpec spec) {
    spec.addOption(
        Arguments.value(
                "--rules",
                "FILE",
                "The rules file. Default: doccov.yml, doccov.yaml or doccov.json, here or in a folder above.")
            .build());
    spec.addOption(
        Arguments.value(
                "--root", "DIR", "What paths are relative to. Default: the rules file's folder.")
            .build());
    spec.addOption(Arguments.values("--class", "NAME", "Only this class. Repeatable.").build());
    spec.addOption(
        Arguments.flag("--allow-commands", "Let 'command' sources run their programs.").build());
  }

  static Engine engine(ParseResult arguments, Console console, @Nullable Double minCoverage) {
    String file = Arguments.find(arguments, "--rules");
    String root = Arguments.find(arguments, "--root");
    Rules rules =
        RulesFile.load(
            file != null ? console.resolve(file) : RulesFile.findFrom(console.folder()),
            root != null ? console.resolve(root) : null);
    List<String> classes = new ArrayList<>();
    for (String name : Arguments.all(arguments, "--class")) {
      classes.add(Glob.composed(name));
    }
    return new Engine(
        rules, new Selection(classes, arguments.hasMatchedOption("--allow-commands"), minCoverage));
  }
}
