summary: Command-line options in Markdown headings, tables, lists and definitions.
side: docs
sources:
  - extractor: markdown
    directives: [option, describe]
    select: [heading, table-cell, list-item, term, label, help-option]
    column: 1
    header: '(?i)((long|short)( (form|name|option|flag))?|alias(es)?|options?|flags?|switch(es)?)'
    read-as: options
