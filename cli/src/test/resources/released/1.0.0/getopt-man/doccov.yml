version: 1
classes:
  - name: options
    code: {preset: getopt-long, files: tally.c}
    docs: {preset: man-options, files: tally.1, pick: '^--.+'}
