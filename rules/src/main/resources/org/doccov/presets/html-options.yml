summary: Command-line options in the terms, headings, tables and lists of HTML and DocBook.
side: docs
sources:
  - extractor: html
    select: [heading, table-cell, list-item, term, label, help-option]
    column: 1
    header: '(?i)((long|short)( (form|name|option|flag))?|alias(es)?|options?|flags?|switch(es)?)'
    read-as: options
