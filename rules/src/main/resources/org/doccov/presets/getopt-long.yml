summary: Long options in C tables of struct option, as --name.
side: code
sources:
  # By convention a name that starts with a dash, typed ---name, is hidden.
  - {extractor: c-table, type: option, field: name, prefix: '--', unless: '"-.*'}
