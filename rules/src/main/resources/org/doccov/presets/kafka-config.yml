summary: The settings that code defines in a ConfigDef of Apache Kafka.
side: code
sources:
  - {extractor: java-call, method: define, default-argument: 3}
