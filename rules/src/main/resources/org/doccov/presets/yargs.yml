summary: The options that JavaScript or TypeScript code declares for yargs.
side: code
sources:
  - &option
    extractor: tree-sitter
    select: call
    of: option|options
    where: ['2=.*', '1=[^-].*']
    alias: alias
    dashes: two
    hidden: 'hidden=true|deprecated?=(?!false).*|desc(ribe|ription)?=false'
    negatable: 'type=boolean|boolean=true|default=(true|false)'
    default: default
    takes: {required: 'requiresArg=true', none: 'type=count'}
  - {<<: *option, select: key, of: option|options|builder, where: '(alias|type|desc(ribe|ription)?|default|choices|boolean|string)=.*'}
