summary: Long and short options in C tables of GOptionEntry; hidden ones are exempt.
side: code
sources:
  - extractor: c-table
    type: GOptionEntry
    field: long_name
    prefix: '--'
    spellings: {short_name: '-'}
    exempt: G_OPTION_FLAG_HIDDEN
    no-arg: 'G_OPTION_ARG_NONE|G_OPTION_FLAG_NO_ARG'
    optional-arg: G_OPTION_FLAG_OPTIONAL_ARG
    required-arg: 'G_OPTION_ARG_.*'
  - extractor: c-table
    type: GOptionEntry
    field: short_name
    character: true
    prefix: '-'
    spellings: {long_name: '--'}
    exempt: G_OPTION_FLAG_HIDDEN
    no-arg: 'G_OPTION_ARG_NONE|G_OPTION_FLAG_NO_ARG'
    optional-arg: G_OPTION_FLAG_OPTIONAL_ARG
    required-arg: 'G_OPTION_ARG_.*'
