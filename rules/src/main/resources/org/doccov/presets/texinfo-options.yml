summary: Command-line options in the items of Texinfo tables, the first cells of multitables, and pasted help.
side: docs
sources:
  - extractor: texinfo
    commands: [item, multitable]
    select: help-option
    read-as: options
