summary: The parameters of a Maven plugin's goals, as a pom.xml names them.
side: code
sources:
  - extractor: java
    annotation: org.apache.maven.plugins.annotations.Parameter
    attribute: [name, alias]
    fallback: '{property}'
    binding: maven
    unless: {readonly: true}
    exempt-if: alias
    default-attribute: defaultValue
    default-initializer: true
