summary: The options that Python code declares for argparse.
side: code
sources:
  - extractor: tree-sitter
    select: call
    of: add_argument
    part: '\d+'
    dashes: written
    hidden: 'help=.*SUPPRESS|deprecated=True'
    negatable: 'action=.*BooleanOptionalAction'
    default: default
    takes:
      none: 'action=(store_(true|false|const)|append_const|count|help|version|.*BooleanOptionalAction)|nargs=0'
      optional: 'nargs=([?*]|.*(OPTIONAL|ZERO_OR_MORE|REMAINDER))'
      unknown: 'of=(?!add_argument$).*|action=(?!(store|append|extend)$).*|nargs=[^+\d].*|\*\*='
      required: '.*'
