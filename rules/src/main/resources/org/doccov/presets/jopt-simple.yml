summary: The options that code declares for JOpt Simple.
side: code
sources:
  - extractor: java-call
    method: accepts|acceptsAll
    binding: jopt-simple
    default-method: defaultsTo
    pick: '^[\w?][\w.-]*$'
    rewrite: [{from: '^(?=..)', to: '--'}, {from: '^(?=.$)', to: '-'}]
