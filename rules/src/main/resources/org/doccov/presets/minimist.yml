summary: The options in the lists that JavaScript code gives minimist, mri or yargs-parser.
side: code
sources:
  - {extractor: tree-sitter, select: element, of: string|number|array, dashes: two}
  - {extractor: tree-sitter, select: element, of: boolean, dashes: two, negatable: '.*'}
  - {extractor: tree-sitter, select: key, of: alias, alias: value, dashes: two, hidden: '.*'}
