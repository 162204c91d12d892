summary: Command-line options in the tags, subheadings and lists of man and mdoc pages.
side: docs
sources:
  - extractor: man
    select: [tag, heading, list-item]
    read-as: options
