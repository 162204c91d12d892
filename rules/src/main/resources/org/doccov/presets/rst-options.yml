summary: Command-line options in reStructuredText directives, option lists, titles, terms and tables.
side: docs
sources:
  - extractor: rst
    directives: [option, describe]
    select: [option, heading, table-cell, list-item, term, field, label, help-option]
    column: 1
    header: '(?i)((long|short)( (form|name|option|flag))?|alias(es)?|options?|flags?|switch(es)?)'
    read-as: options
