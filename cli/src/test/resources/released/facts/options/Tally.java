class Tally {
  @Option(names = {"-j", "--jobs", "--threads"}) int jobs = 8;
  @Option(names = {"-l", "--lines"}) boolean lines;
  @Option(names = {"-w", "--words"}) boolean words;
  @Option(names = {"-q", "--quiet"}) boolean quiet;
}
