summary: Command-line options in the tags, subheadings and lists of man and mdoc pages.
side: docs
sources:
  - extractor: man
    select: [tag, heading, list-item, table-cell, help-option]
    column: 1
    header: '(?i)((long|short)( (form|name|option|flag))?|alias(es)?|options?|flags?|switch(es)?)'
    read-as: options
