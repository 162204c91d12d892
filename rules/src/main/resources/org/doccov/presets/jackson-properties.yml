summary: The properties of the classes that carry Jackson's annotations.
side: code
sources:
  - extractor: java
    kinds: [type, field, method, parameter]    # on an enum constant it names a value
    annotation: [JsonProperty, JsonGetter, JsonSetter, JsonAlias, JsonUnwrapped, JsonNaming, JsonPOJOBuilder, JsonDeserialize]
    attribute: value
    fallback: '{property}'
    binding: jackson
    exempt-if: [alias, implicit]
    default-initializer: true
