summary: The commands that Go code declares for cobra, each by its own name.
side: code
sources:
  - extractor: tree-sitter
    select: row
    of: Command
    contains: cobra.Command
    part: Use
    alias: Aliases
    hidden: 'Hidden=true|Deprecated=.+'
    pick: '^\S+'
