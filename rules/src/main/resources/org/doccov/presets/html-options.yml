summary: Command-line options in the terms, headings, tables and lists of HTML and DocBook.
side: docs
sources:
  - extractor: html
    selector: 'dt, term, h2, h3, h4, h5, h6, td:first-child, tbody > row > entry:first-child, li'
    read-as: options
