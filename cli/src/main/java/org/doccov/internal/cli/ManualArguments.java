package org.doccov.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.Manuals;
import org.doccov.internal.texinfo.TexinfoSettings;
import org.doccov.spi.InputFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** What the commands that read manuals share: makeinfo's options, and the files. */
final class ManualArguments {
  private ManualArguments() {}

  static void define(CommandSpec spec) {
    spec.addOption(
        CliOption.values("-I", "DIR", "Search this folder last for included files.").build());
    spec.addOption(
        CliOption.values("-P", "DIR", "Search this folder first for included files.").build());
    spec.addOption(
        CliOption.values("-D", "FLAG", "Set a flag; 'FLAG VALUE' gives it a value.").build());
    spec.addOption(CliOption.values("-U", "FLAG", "Clear a flag.").build());
    spec.addOption(
        CliOption.values("--optional-include", "GLOB", "Generated files that may be absent.")
            .build());
  }

  /** Declares the files, which are the last of the command's parameters. */
  static void defineFiles(CommandSpec spec, String index, String arity, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("MANUAL")
            .index(index)
            .arity(arity)
            .required(true)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(description)
            .build());
  }

  static Manuals manuals(ParseResult arguments, Console console) {
    Map<String, String> flags = new LinkedHashMap<>();
    Iterator<String> set = ParsedArguments.of(arguments).all("-D").iterator();
    Iterator<String> clear = ParsedArguments.of(arguments).all("-U").iterator();
    for (OptionSpec option : arguments.matchedOptions()) {
      if (option.longestName().equals("-D")) {
        String[] flag = set.next().strip().split("[ \t]+|=", 2);
        flags.put(flag[0], flag.length > 1 ? flag[1] : "1");
      } else if (option.longestName().equals("-U")) {
        flags.remove(clear.next());
      }
    }
    List<String> prepend = new ArrayList<>();
    ParsedArguments.of(arguments).all("-P").forEach(path -> prepend.addAll(0, folders(path)));
    List<String> include = new ArrayList<>();
    ParsedArguments.of(arguments).all("-I").forEach(path -> include.addAll(folders(path)));
    List<String> optional = ParsedArguments.of(arguments).all("--optional-include");
    return new Manuals(
        new Workspace(console.folder()),
        new TexinfoSettings(prepend, include, flags, List.of(), optional));
  }

  private static List<String> folders(String searchPath) {
    return List.of(searchPath.split(File.pathSeparator));
  }

  static List<InputFile> files(ParseResult arguments, Manuals manuals) {
    List<PositionalParamSpec> parameters = arguments.commandSpec().positionalParameters();
    List<String> names = parameters.get(parameters.size() - 1).getValue();
    List<InputFile> files = new ArrayList<>();
    for (String name : names) {
      files.add(manuals.workspace().file(name));
    }
    return files;
  }
}
