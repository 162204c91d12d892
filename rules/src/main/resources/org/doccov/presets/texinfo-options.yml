summary: Command-line options in the items of Texinfo tables and the first cells of multitables.
side: docs
sources:
  - extractor: texinfo
    commands: [item, multitable]
    read-as: options
