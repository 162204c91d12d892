summary: The options that Python code declares for optparse.
side: code
sources:
  - extractor: tree-sitter
    select: call
    of: add_option|make_option
    part: '\d+'
    dashes: written
    hidden: 'help=.*SUPPRESS_HELP'
    default: default
    takes:
      none: 'action=(store_(true|false|const)|append_const|count|help|version)|nargs=0'
      unknown: 'of=(?!(add|make)_option$).*|action=(?!(store|append)$).*|\*\*='
      required: '.*'
