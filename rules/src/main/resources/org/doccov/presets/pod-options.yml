summary: Command-line options in the items and headings of POD.
side: docs
sources:
  - extractor: pod
    select: [term, heading, list-item, label, help-option]
    read-as: options
