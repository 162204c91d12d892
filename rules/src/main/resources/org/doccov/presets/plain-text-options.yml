summary: Command-line options in the lists, tables and pasted help of plain text.
side: docs
sources:
  - extractor: plain-text
    select: [term, heading, table-cell, list-item, help-option]
    read-as: options
