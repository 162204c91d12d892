version: 1
classes:
  - name: options
    code: {preset: clap, files: cli.rs}
    docs: {preset: man-options, files: tally.1}
