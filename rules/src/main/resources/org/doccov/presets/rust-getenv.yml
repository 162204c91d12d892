summary: The environment variables that Rust code reads.
side: code
sources:
  - {extractor: tree-sitter, select: call, of: var|var_os, receiver: 'env|'}
  - {extractor: tree-sitter, select: member, part: '(arg|clap|structopt)\.env', contains: [arg(, clap(, structopt(]}
  - {extractor: tree-sitter, select: call, of: new|with_name|arg, receiver: 'Arg|', part: '\.env', contains: ['Arg::', 'arg!']}
