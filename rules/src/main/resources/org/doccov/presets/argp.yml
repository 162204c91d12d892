summary: Long and short options in C tables of struct argp_option, less hidden ones and headings.
side: code
sources:
  - extractor: c-table
    type: argp_option
    field: name
    prefix: '--'
    spellings: {key: '-'}
    unless: OPTION_DOC
    hidden: OPTION_HIDDEN
    alias: OPTION_ALIAS
    has-arg: arg
    optional-arg: OPTION_ARG_OPTIONAL
  - extractor: c-table
    type: argp_option
    field: key
    character: true
    prefix: '-'
    spellings: {name: '--'}
    unless: OPTION_DOC
    hidden: OPTION_HIDDEN
    alias: OPTION_ALIAS
    has-arg: arg
    optional-arg: OPTION_ARG_OPTIONAL
