summary: The public functions, classes and methods of Python modules, as function and Class.method.
side: code
sources:
  - {extractor: tree-sitter, select: [function, type], part: qualified}
