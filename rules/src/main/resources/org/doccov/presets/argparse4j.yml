summary: The options that code declares for argparse4j.
side: code
sources:
  - extractor: java-call
    method: addArgument
    varargs: true
    pick: '^-.+'
