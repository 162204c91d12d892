summary: The subcommands of a picocli program, each with its path, as in 'remote add'.
side: code
sources:
  - extractor: java
    annotation: picocli.CommandLine.Command
    attribute: [name, aliases]
    fallback: '{name}'    # a method's own name
    binding: picocli-command-paths
    exempt-if: [hidden, help, alias]
  - extractor: java-call
    method: addSubcommand
    binding: subcommands
    exempt-if: [hidden, help, alias]
