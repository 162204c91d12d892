summary: The options that JCommander's @Parameter and @DynamicParameter declare.
side: code
sources:
  - extractor: java
    annotation: [com.beust.jcommander.Parameter, com.beust.jcommander.DynamicParameter]
    attribute: names
    unless: {hidden: true}
    fallback: ''    # the main parameter has no names and is no option
