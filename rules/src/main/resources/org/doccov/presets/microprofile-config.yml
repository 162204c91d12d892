summary: The properties that MicroProfile Config and @ConfigMapping inject, bind or look up.
side: code
sources:
  - extractor: java
    kinds: [field, parameter]
    annotation: ConfigProperty
    attribute: name
    unless: {'@ConfigProperties': true}
    fallback: '{package}.{class}.{name}'
    default-attribute: defaultValue
  - extractor: java
    kinds: method
    annotation: ConfigProperty
    attribute: name
    fallback: ''    # without a name it marks a producer of all properties
    default-attribute: defaultValue
  - extractor: java
    annotation: ConfigProperties
    attribute: prefix
    binding: microprofile
    default-attribute: defaultValue
    default-initializer: true
  - extractor: java
    annotation: io.smallrye.config.ConfigMapping
    attribute: prefix
    binding: config-mapping
    exempt-if: [hidden, alias]
  - extractor: java-call
    method: 'getValues?|getOptionalValues?|getConfigValue'
    receiver: 'Config|ConfigProvider\.getConfig\(\)'
