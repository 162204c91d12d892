version: 1
classes:
  - name: settings
    code: {extractor: tree-sitter, files: '*.go', select: member, part: tag.yaml}
    docs: {extractor: markdown, files: settings.md, select: table-cell, header: Key}
