import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "tally", mixinStandardHelpOptions = true)
class Tally {
  @Option(names = {"-j", "--jobs"})
  int jobs;

  @Option(names = "--color", negatable = true)
  boolean color;

  @Option(names = "--profile", hidden = true)
  boolean profile;
}
