summary: The options that code declares for Apache Commons CLI.
side: code
sources:
  - extractor: java-call
    method: 'Option|add(Required)?Option|builder|option|create|(l|withL|setL)ongOpt|setArgs|setOptionalArg'
    binding: commons-cli
