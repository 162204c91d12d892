summary: Long and short options in C tables of struct poptOption, less hidden ones.
side: code
sources:
  - {extractor: c-table, type: poptOption, field: longName, prefix: '--', unless: POPT_ARGFLAG_DOC_HIDDEN}
  - {extractor: c-table, type: poptOption, field: shortName, prefix: '-', unless: POPT_ARGFLAG_DOC_HIDDEN}
