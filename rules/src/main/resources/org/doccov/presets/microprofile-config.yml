summary: The properties that MicroProfile Config injects, binds or looks up.
side: code
sources:
  - extractor: java
    annotation: ConfigProperty
    attribute: name
    unless: {'@ConfigProperties': true}
    fallback: '{package}.{class}.{name}'
  - extractor: java
    annotation: ConfigProperties
    attribute: prefix
    binding: microprofile
  - extractor: java-call
    method: 'getValues?|getOptionalValues?|getConfigValue'
    receiver: 'Config|ConfigProvider\.getConfig\(\)'
