summary: The options that args4j's @Option declares, with their aliases.
side: code
sources:
  - extractor: java
    annotation: org.kohsuke.args4j.Option
    attribute: [name, aliases]
    binding: args4j
    exempt-if: hidden
    default-initializer: true
