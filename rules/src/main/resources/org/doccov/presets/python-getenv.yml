summary: The environment variables that Python code reads.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: getenv, part: '1|key'}
  # Web servers have an environ of their own.
  - {extractor: tree-sitter, select: call, of: environ, contains: &os [os.environ, from os import]}
  - {extractor: tree-sitter, select: call, of: get|pop|setdefault, receiver: environ, contains: *os}
  - {extractor: tree-sitter, select: case, receiver: environ, contains: [in os.environ, in environ]}
  - {extractor: tree-sitter, select: call, of: option|argument|Option|Argument, part: envvar, contains: envvar}
