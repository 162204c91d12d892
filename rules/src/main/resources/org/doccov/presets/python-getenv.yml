summary: The environment variables that Python code reads.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: getenv|environ, part: '1|key'}
  - {extractor: tree-sitter, select: call, of: get|pop|setdefault, receiver: environ, contains: environ}
  - {extractor: tree-sitter, select: case, receiver: environ, contains: [in os.environ, in environ]}
  - {extractor: tree-sitter, select: call, of: option|argument|Option|Argument, part: envvar, contains: envvar}
