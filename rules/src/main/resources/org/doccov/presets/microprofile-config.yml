summary: The properties that MicroProfile Config injects, binds or looks up.
side: code
sources:
  - extractor: java
    kinds: [field, parameter]
    annotation: ConfigProperty
    attribute: name
    unless: {'@ConfigProperties': true}
    fallback: '{package}.{class}.{name}'
  - extractor: java
    kinds: method
    annotation: ConfigProperty
    attribute: name
    fallback: ''    # without a name it marks a producer of all properties
  - extractor: java
    annotation: ConfigProperties
    attribute: prefix
    binding: microprofile
  - extractor: java-call
    method: 'getValues?|getOptionalValues?|getConfigValue'
    receiver: 'Config|ConfigProvider\.getConfig\(\)'
