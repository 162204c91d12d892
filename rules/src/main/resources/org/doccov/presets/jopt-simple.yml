summary: The options that code declares for JOpt Simple.
side: code
sources:
  - extractor: java-call
    method: accepts|acceptsAll
    rewrite: [{from: '^(?=..)', to: '--'}, {from: '^(?=.$)', to: '-'}]
