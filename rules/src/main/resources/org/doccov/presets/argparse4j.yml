summary: The options that code declares for argparse4j.
side: code
sources:
  - extractor: java-call
    method: addArgument|newFor|newArgumentParser
    binding: argparse4j
    exempt-if: hidden
    default-method: setDefault
    pick: '^-.+'
