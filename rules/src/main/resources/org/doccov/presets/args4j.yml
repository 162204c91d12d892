summary: The options that args4j's @Option declares, with their aliases.
side: code
sources:
  - extractor: java
    annotation: org.kohsuke.args4j.Option
    attribute: [name, aliases]
    unless: {hidden: true}
