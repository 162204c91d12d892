version: 1
classes:
  - name: events
    code:
      extractor: tree-sitter
      files: '*.ts'
      query: |
        (call_expression
          function: (member_expression property: (_) @method (#eq? @method "emit"))
          arguments: (arguments . (_) @id))
    docs: {extractor: markdown, files: events.md, select: heading, level: 2}
