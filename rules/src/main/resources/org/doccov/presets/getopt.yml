summary: Short options in the option string of getopt or getopt_long, as -x.
side: code
sources:
  - {extractor: c-call, function: 'getopt(_long(_only)?)?', argument: 3, optstring: true}
