summary: The options that Rust code declares for clap, in its derive, builder and macro forms.
side: code
sources:
  - extractor: tree-sitter
    select: member
    contains: [arg(, clap(, structopt(]
    part: '(arg|clap|structopt)\.long'
    letter: '(arg|clap|structopt)\.short'
    alias: '(arg|clap|structopt)\.(visible_)?(short_)?alias(es)?'
    dashes: two
    hidden: '(arg|clap|structopt)\.(hide|hidden)=(true)?'
    default: '(arg|clap|structopt)\.default_value(_t)?'
    takes:
      optional: '\w+\.(num_args=0\s*\.\..*|min_values=0|default_missing_value=.*)|type=Option<Option<.*'
      unknown: '\w+\.(action=(?!.*(Count|SetTrue|SetFalse|Help|Version)).*|(num_args|takes_value)=(?!0$).*)|type=Option<bool>'
      none: '\w+\.(action=.*|num_args=0|parse=from_occurrences)|type=(bool|\(\))'
      required: '.*'
  - &builder
    extractor: tree-sitter
    select: call
    of: new|with_name
    receiver: Arg
    contains: 'Arg::'
    part: '\.long'
    letter: '\.short'
    alias: '\.(visible_)?(short_)?alias(es)?'
    dashes: two
    hidden: '\.(hide|hidden)=true'
    default: '\.default_value'
    takes:
      optional: '\.(num_args=0\s*\.\..*|min_values=0|default_missing_value=.*)'
      none: '\.(action=.*(Count|SetTrue|SetFalse|Help\w*|Version)|num_args=0)'
      required: '\.(action=.*(Set|Append)|takes_value=true|value_names?=.*|num_args=[1-9].*)'
  - <<: *builder
    of: arg|from_usage
    receiver: '|clap|Arg'
    contains: ['arg!', from_usage]
    part: '1|\.long'
    dashes: written
    takes:
      optional: '\.(num_args=0\s*\.\..*|default_missing_value=.*)|1=.*\[.*'
      required: '1=.*<.*'
      unknown: '\.(action|num_args|value_names?)=.*'
      none: '.*'
