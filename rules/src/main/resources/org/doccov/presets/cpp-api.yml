summary: The public functions, types and methods of C++ headers, as function and Class::method.
side: code
sources:
  - {extractor: tree-sitter, language: cpp, select: [function, type], part: qualified}
