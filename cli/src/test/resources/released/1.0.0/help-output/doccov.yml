version: 1
classes:
  - name: options
    code: {extractor: command, run: [sh, tally.sh, --help], read-as: options}
    docs: {preset: rst-options, files: usage.rst}
