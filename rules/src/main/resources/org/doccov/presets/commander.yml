summary: The options that JavaScript or TypeScript code declares for commander.
side: code
sources:
  - &option
    extractor: tree-sitter
    select: call
    of: option|requiredOption|helpOption
    dashes: written
    default: '3'
    takes: {required: '1=.*<.*', optional: '1=.*\[.*', none: '1=-.*'}
  - {<<: *option, of: Option|createOption, hidden: '\.hideHelp=(true)?', default: '\.default'}
