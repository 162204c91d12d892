summary: The options that Aesh's @Option, @OptionList and @OptionGroup declare.
side: code
sources:
  - extractor: java
    annotation: [org.aesh.command.option.Option, org.aesh.command.option.OptionList, org.aesh.command.option.OptionGroup]
    attribute: [name, aliases]
    fallback: '{name}'
    binding: aesh
    exempt-if: hidden
    default-attribute: defaultValue
    default-initializer: true
