summary: The properties in the placeholders of Spring's and Micronaut's @Value.
side: code
sources:
  - extractor: java
    kinds: [field, method, parameter]
    annotation: [org.springframework.beans.factory.annotation.Value, io.micronaut.context.annotation.Value]
    attribute: value
    fallback: ''
    binding: placeholders
