summary: The subcommands of JCommander, from addCommand and @Parameters.
side: code
sources:
  - extractor: java
    annotation: com.beust.jcommander.Parameters
    attribute: commandNames
    fallback: ''
    exempt-if: [hidden, alias]
  - extractor: java-call
    method: addCommand
    binding: subcommands
    exempt-if: [hidden, alias]
