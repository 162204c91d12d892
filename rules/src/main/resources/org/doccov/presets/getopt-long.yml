summary: Long options in C tables of struct option, as --name.
side: code
sources:
  - extractor: c-table
    type: option
    field: name
    prefix: '--'
    # By convention a name that starts with a dash, typed ---name, is hidden.
    exempt: '"-.*'
    spellings: {val: '-'}
    same: [flag, val]
    has-arg: has_arg
