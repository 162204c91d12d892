summary: The properties that Jackson's @JsonProperty, @JsonGetter and @JsonSetter declare.
side: code
sources:
  - extractor: java
    kinds: [field, method, parameter]    # on an enum constant it names a value
    annotation: [JsonProperty, JsonGetter, JsonSetter]
    attribute: value
    unless: {'@JsonIgnore': true}
    fallback: '{property}'
