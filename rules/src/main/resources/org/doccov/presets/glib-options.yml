summary: Long and short options in C tables of GOptionEntry, less hidden ones.
side: code
sources:
  - {extractor: c-table, type: GOptionEntry, field: long_name, prefix: '--', unless: G_OPTION_FLAG_HIDDEN}
  - {extractor: c-table, type: GOptionEntry, field: short_name, prefix: '-', unless: G_OPTION_FLAG_HIDDEN}
