version: 1
classes:
  - name: options
    code: {preset: picocli, files: Tally.java}
    docs: {preset: markdown-options, files: usage.md}
