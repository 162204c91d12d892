package org.doccov.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The run from which the launcher learns which classes to put in its class-data archive. */
public final class ArchiveTraining {
  private static final List<String> COMMAND_LINES =
      List.of(
          "check --rules plain.json --format json",
          "check --report sarif:r.sarif --report junit:r.xml --report html:r.html --report markdown:r.md",
          "list --format json",
          "baseline --class functions",
          "check --format github --class functions",
          "lint kv.texi",
          "expand kv.texi",
          "check --help");

  private ArchiveTraining() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    int worst = Collections.max(run(folder, Main.systemConsole().err()));
    if (worst > 1) {
      System.err.println(
          "doccov: part of the training run failed, so some classes are not in the archive");
    }
  }

  /** Returns the status of each command. */
  static List<Integer> run(Path folder, PrintWriter err) throws IOException {
    try (InputStream in =
        requireNonNull(ArchiveTraining.class.getResourceAsStream("training.txt"))) {
      String[] parts = new String(in.readAllBytes(), UTF_8).split("(?m)^-- ", -1);
      for (int i = 1; i < parts.length; i++) {
        String[] nameAndText = parts[i].split("\n", 2);
        Files.writeString(folder.resolve(nameAndText[0]), nameAndText[1]);
      }
    }
    Console console = new Console(folder, Writer.nullWriter(), err, false, false);
    List<Integer> statuses = new ArrayList<>();
    for (String line : COMMAND_LINES) {
      statuses.add(Main.runOnLargeStack(List.of(line.split(" ", -1)), console));
    }
    return statuses;
  }
}
