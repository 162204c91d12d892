summary: The environment variables that JavaScript or TypeScript code reads.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: env, receiver: 'process|Bun|meta', contains: [process.env, Bun.env, meta.env]}
  - {extractor: tree-sitter, select: call, of: get, receiver: env, contains: Deno.env}
  - {extractor: tree-sitter, select: call, of: Option|createOption, part: '\.env', contains: .env(}
