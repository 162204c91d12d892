summary: The options of a picocli command, with negated forms and the standard help options.
side: code
sources:
  - extractor: java
    annotation: [picocli.CommandLine.Option, picocli.CommandLine.Command]
    attribute: names
    binding: picocli
    unless: {hidden: true}
    default-attribute: defaultValue
    default-initializer: true
  - extractor: java-call
    method: builder
    receiver: OptionSpec
    binding: picocli
    exempt-if: hidden
    default-method: 'defaultValue|initialValue'
