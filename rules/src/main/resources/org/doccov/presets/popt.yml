summary: Long and short options in C tables of struct poptOption; hidden ones are exempt.
side: code
sources:
  - extractor: c-table
    type: poptOption
    field: longName
    prefix: '--'
    spellings: {shortName: '-'}
    exempt: POPT_ARGFLAG_DOC_HIDDEN
    no-arg: 'POPT_ARG_(NONE|VAL)|POPT_BIT_(SET|CLR)'
    optional-arg: POPT_ARGFLAG_OPTIONAL
    required-arg: 'POPT_ARG_(STRING|SHORT|INT|LONG|LONGLONG|FLOAT|DOUBLE|ARGV|BITSET)'
  - extractor: c-table
    type: poptOption
    field: shortName
    character: true
    prefix: '-'
    spellings: {longName: '--'}
    exempt: POPT_ARGFLAG_DOC_HIDDEN
    no-arg: 'POPT_ARG_(NONE|VAL)|POPT_BIT_(SET|CLR)'
    optional-arg: POPT_ARGFLAG_OPTIONAL
    required-arg: 'POPT_ARG_(STRING|SHORT|INT|LONG|LONGLONG|FLOAT|DOUBLE|ARGV|BITSET)'
