summary: The options that Go code declares with kingpin.
side: code
sources:
  - extractor: tree-sitter
    select: call
    of: Flag
    where: '2=.*'
    dashes: two
    letter: '\.Short'
    hidden: '\.Hidden='
    negatable: '\.Bool(Var)?=.*'
    default: '\.Default'
    takes:
      none: '\.(Bool|Counter|BoolList)(Var)?=.*'
      required: '\.(Strings?|U?[Ii]nts?\d*|Float\d*|Duration|Bytes|Enums?|URL|IP|TCP|Existing\w+|Regexp|StringMap)(Var)?=.*'
