summary: Command-line options in the @item and @itemx lines of Texinfo tables.
side: docs
sources:
  - extractor: texinfo
    commands: [item]
    read-as: options
