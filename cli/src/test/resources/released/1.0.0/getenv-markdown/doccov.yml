version: 1
classes:
  - name: environment variables
    code: {preset: getenv, files: '*.c'}
    docs: {extractor: markdown, files: usage.md, section: Environment}
    ignore: [HOME]
