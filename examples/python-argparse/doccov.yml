version: 1
classes:
  - name: options
    code: {preset: argparse, files: tally.py}
    docs: {preset: markdown-options, files: usage.md}
    compare: argument
