summary: The options that Python code declares for click.
side: code
sources:
  - extractor: tree-sitter
    select: call
    of: option|Option|version_option|help_option|password_option|confirmation_option
    contains: click
    part: '\d+'
    dashes: written
    hidden: 'hidden=True|deprecated=(?!False).*'
    default: default
    takes:
      optional: 'is_flag=False|prompt_required=False'
      none: '(is_flag|count)=True|flag_value=.*|\d=.*/ ?-.*|of=(version|help|confirmation)_option'
      unknown: 'of=(?![oO]ption$).*|cls=.*|is_flag=.*|\*\*='
      required: '.*'
