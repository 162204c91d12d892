summary: The properties that Spring Boot binds to @ConfigurationProperties classes, in kebab case.
side: code
sources:
  - extractor: java
    annotation: ConfigurationProperties
    attribute: [prefix, value]
    binding: spring
