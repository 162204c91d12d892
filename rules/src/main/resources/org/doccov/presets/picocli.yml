summary: The options of a picocli command, with negated forms and the standard help options.
side: code
sources:
  - extractor: java
    annotation: picocli.CommandLine.Option
    attribute: names
    unless: {hidden: true, negatable: true}
  - extractor: java
    annotation: picocli.CommandLine.Option
    attribute: names
    when: {negatable: true}
    unless: {hidden: true}
    variants:
      '^--no-(\w[\w-]*)$': '--$1'
      '^--(\w[\w-]*)$': '--no-$1'
      '^(--?\w*:)\+(\w[\w-]*)$': '$1-$2'
      '^(--?\w*:)-(\w[\w-]*)$': '$1+$2'
  - extractor: java
    annotation: picocli.CommandLine.Command
    when: {mixinStandardHelpOptions: true}
    id: ['-h', '--help', '-V', '--version']
