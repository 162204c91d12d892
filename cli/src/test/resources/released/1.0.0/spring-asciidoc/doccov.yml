version: 1
classes:
  - name: properties
    code:
      - {preset: spring-value, files: '*.java'}
      - {preset: spring-configuration-properties, files: '*.java'}
    docs: {extractor: asciidoc, files: properties.adoc, select: table-cell}
