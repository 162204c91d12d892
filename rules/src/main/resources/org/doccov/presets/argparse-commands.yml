summary: The subcommands that Python code declares for argparse.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: add_parser, part: '1|name', alias: aliases, hidden: 'help=.*SUPPRESS|deprecated=True'}
