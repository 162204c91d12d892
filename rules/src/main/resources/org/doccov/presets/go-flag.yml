summary: The options that Go code declares with the flag package, with one dash.
side: code
sources:
  - &flag
    extractor: tree-sitter
    select: call
    of: Bool|Duration|Float64|Int|Int64|String|Uint|Uint64
    contains: '"flag"'
    where: ['1=\S+', '3=.*']    # A help text in its place shows another function of that name.
    dashes: one
    default: '2'
    takes: {optional: 'of=Bool.*', unknown: 'of=Var', required: '.*'}
  - <<: *flag
    of: BoolVar|DurationVar|Float64Var|IntVar|Int64Var|StringVar|UintVar|Uint64Var|TextVar
    where: ['2=\S+', '4=.*']
    part: '2'
    default: '3'
  - {<<: *flag, of: Var, where: ['2=\S+', '3=.*'], part: '2', default: none}
  - {<<: *flag, of: Func|BoolFunc, default: none}
