package org.doccov.internal.extractors.text;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.doccov.api.Location;
import org.doccov.internal.run.Permissions;
import org.doccov.internal.run.Subprocess;
import org.doccov.internal.run.Workspace;
import org.doccov.spi.Extractor;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Options;
import org.doccov.spi.Regex;
import org.doccov.spi.Source;

/** Matches in what a program prints, such as its {@code --help}. */
public final class CommandExtractor implements Extractor {
  private static final Key<List<String>> RUN =
      Key.texts("run", "The program and its arguments; no shell reads them.").required();
  private static final Key<Regex> PATTERN =
      Key.regex(
          "pattern",
          "Applied to each line; group 1 of every match is an identifier. Without it, each line is one.");
  private static final Key<Integer> TIMEOUT =
      Key.number("timeout", "Seconds that the program may take.").orElse(30);
  private static final Key<Boolean> STDERR = Key.flag("stderr", "Read standard error too.");
  private static final Key<List<String>> STATUS =
      Key.texts("status", "The exit statuses that count as success.").orElse(List.of("0"));

  @Override
  public String name() {
    return "command";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(RUN, PATTERN, TIMEOUT, STDERR, STATUS);
  }

  @Override
  public FileUse fileUse() {
    return FileUse.NONE;
  }

  @Override
  public void validate(Options options) {
    if (options.get(RUN).isEmpty()) {
      throw options.reject(RUN, "name the program, as in [./tool, --help]");
    }
    for (String status : options.get(STATUS)) {
      if (!status.matches("\\d{1,3}")) {
        throw options.reject(
            STATUS, "'" + status + "' is not an exit status; give numbers, as in [0, 1]");
      }
    }
  }

  @Override
  public List<Item> extract(Source source) {
    Options options = source.options();
    List<String> command = options.get(RUN);
    String shown = "'" + String.join(" ", command) + "'";
    if (!source.service(Permissions.class).mayRunCommands()) {
      throw options.reject(
          RUN, "the rules ask to run " + shown + "; if you trust them, give --allow-commands");
    }
    for (String word : command) {
      // A script that the command names is a source too.
      if (new File(source.root().toFile(), word).isFile()) {
        source.service(Workspace.class).inputs().add(source.root().resolve(word));
      }
    }
    int seconds = options.get(TIMEOUT);
    Subprocess.Result result =
        source.shared(
            "command " + String.join("\0", command),
            Subprocess.Result.class,
            () -> Subprocess.run(command, source.root(), seconds));
    if (!options.get(STATUS).contains(Integer.toString(result.status()))) {
      String said = result.errors().lines().findFirst().map(line -> ", saying: " + line).orElse("");
      throw options.reject(
          RUN,
          shown
              + " ended with status "
              + result.status()
              + said
              + "; mend it, or list that status under 'status'");
    }
    String printed = result.output() + (options.get(STDERR) ? "\n" + result.errors() : "");
    Location where = options.where(RUN);
    if (printed.isBlank() && !result.errors().isBlank()) {
      throw options.reject(
          RUN, shown + " printed only to standard error; add 'stderr: true' to read that");
    }
    Regex pattern = options.find(PATTERN);
    List<Item> items = new ArrayList<>();
    for (String line : withoutTerminalStyles(printed).lines().toList()) {
      if (pattern == null) {
        items.add(Item.of(line, where));
      } else {
        pattern.captures(line, where).forEach(capture -> items.add(Item.of(capture.text(), where)));
      }
    }
    return items;
  }

  /** Some programs colour their help even in a pipe. */
  private static String withoutTerminalStyles(String text) {
    return text.replaceAll("\033\\[[0-9;]*+m", "");
  }
}
