summary: The options that Go code declares with pflag, as cobra programs do.
side: code
sources:
  - &flag    # String(name, default, usage)
    extractor: tree-sitter
    select: call
    of: '(Bool|Bytes(Hex|Base64)|Duration|Float\d+|IP(Mask|Net)?|U?[Ii]nt\d*|String(Array|To(String|Int\d*))?)(Slice)?'
    contains: [pflag, Flags(), FlagSet]
    where: '3=.*'
    dashes: two
    letter: none
    default: '2'
    takes: {optional: 'of=(Bool|Count)(Var|Func)?P?', unknown: 'of=Var(PF?)?', required: '.*'}
  - <<: *flag    # StringP(name, letter, default, usage)
    of: '(Bool|Bytes(Hex|Base64)|Duration|Float\d+|IP(Mask|Net)?|U?[Ii]nt\d*|String(Array|To(String|Int\d*))?)(Slice)?P'
    letter: '2'
    default: '3'
  - {<<: *flag, of: '[A-Z]\w*Var', where: ['2=\S+', '4=.*'], part: '2', default: '3'}
  - {<<: *flag, of: '[A-Z]\w*VarP', where: ['2=\S+', '5=.*'], part: '2', letter: '3', default: '4'}
  - {<<: *flag, of: Var|CountVar, part: '2', default: none}
  - {<<: *flag, of: VarP|VarPF|CountVarP, part: '2', letter: '3', default: none}
  - {<<: *flag, of: Count|Func|BoolFunc, receiver: '(?i).*flag.*|fs?', where: '2=.*', default: none}
  - {<<: *flag, of: CountP|FuncP|BoolFuncP, letter: '2', default: none}
  - {extractor: tree-sitter, select: call, of: MarkHidden|MarkDeprecated, dashes: two, letter: none, hidden: '.*'}
  # NoOptDefVal makes an option's argument optional. Declarations that disagree are not compared.
  - {extractor: tree-sitter, select: call, of: Lookup, contains: NoOptDefVal, dashes: two, letter: none, where: '\.NoOptDefVal=.*', takes: {optional: '.*'}}
  - {extractor: tree-sitter, select: call, of: Lookup, contains: .Hidden, dashes: two, letter: none, where: '\.Hidden=true', hidden: '.*'}
