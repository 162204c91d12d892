version: 1
classes:
  - name: environment
    code: {preset: node-getenv, files: '*.js'}
    docs: {extractor: markdown, files: usage.md, select: code-span}
