summary: The properties in the placeholders of Spring's @Value.
side: code
sources:
  - extractor: java
    kinds: [field, method, parameter]
    annotation: org.springframework.beans.factory.annotation.Value
    attribute: value
    fallback: ''
    binding: placeholders
