package org.doccov.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.doccov.internal.run.Parallel;
import org.doccov.testing.TestFiles;

/** Runs command lines in this JVM, in a folder of test files. */
final class Cli {
  private final Path folder;

  Cli(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  Cli file(String name, String text) {
    TestFiles.write(folder, name, text);
    return this;
  }

  TestFiles.Ran run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(folder, out, new PrintWriter(err), false, false);
    int status = Parallel.onLargeStack(() -> Main.run(List.of(arguments), console));
    return new TestFiles.Ran(status, out.toString(), err.toString());
  }
}
