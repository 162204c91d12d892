summary: The options that code declares for JOpt Simple.
side: code
sources:
  - extractor: java-call
    method: accepts|acceptsAll
    pick: '^[\w?][\w.-]*$'
    rewrite: [{from: '^(?=..)', to: '--'}, {from: '^(?=.$)', to: '-'}]
