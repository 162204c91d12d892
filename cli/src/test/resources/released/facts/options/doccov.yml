version: 1
classes:
  - name: options
    compare: [default, argument, spellings]
    mentions: {program: tally}
    aliases: optional
    code: {preset: picocli, files: Tally.java}
    docs: {preset: markdown-options, files: usage.md}
