summary: The options that Go code declares with urfave/cli.
side: code
sources:
  - extractor: tree-sitter
    select: row
    of: '(Bool|Duration|Float\d*|Generic|U?[Ii]nt\d*|Path|String|StringMap|Timestamp)(Slice)?Flag'
    part: Name
    alias: Aliases
    dashes: two
    hidden: Hidden=true
    default: Value
    takes: {optional: of=BoolFlag, unknown: of=GenericFlag, required: '.*'}
