summary: The options that JCommander's @Parameter and @DynamicParameter declare.
side: code
sources:
  - extractor: java
    annotation: [com.beust.jcommander.Parameter, com.beust.jcommander.DynamicParameter]
    attribute: names
    fallback: ''    # the main parameter has no names and is no option
    binding: jcommander
    exempt-if: hidden
    default-initializer: true
