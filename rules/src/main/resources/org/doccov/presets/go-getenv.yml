summary: The environment variables that Go code reads.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: Getenv|LookupEnv|Envar|EnvVars}
  - {extractor: tree-sitter, select: row, of: '\w+Flag', part: 'EnvVars?', contains: EnvVar}
