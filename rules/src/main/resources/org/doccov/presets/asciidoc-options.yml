summary: Command-line options in AsciiDoc headings, tables, lists and description lists.
side: docs
sources:
  - extractor: asciidoc
    select: [heading, table-cell, list-item, term, label, help-option]
    column: 1
    header: '(?i)((long|short)( (form|name|option|flag))?|alias(es)?|options?|flags?|switch(es)?)'
    read-as: options
