summary: The subcommands that JavaScript or TypeScript code declares for commander or yargs.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: command, alias: '\.alias(es)?', hidden: 'hidden=true|2=false', pick: '^\w\S*'}
