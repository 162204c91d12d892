- id: doccov
  name: docs match the code
  description: Runs doccov check. The first run builds doccov, which needs Maven and a JDK, 17 or later.
  entry: doccov check
  language: script
  # Any file may be a source or a manual, and a deleted one matters too.
  pass_filenames: false
  always_run: true
