summary: Long and short options in C tables of struct argp_option, less hidden ones and headings.
side: code
sources:
  - {extractor: c-table, type: argp_option, field: name, prefix: '--', unless: 'OPTION_HIDDEN|OPTION_DOC', alias: OPTION_ALIAS}
  - {extractor: c-table, type: argp_option, field: key, prefix: '-', unless: 'OPTION_HIDDEN|OPTION_DOC', alias: OPTION_ALIAS}
