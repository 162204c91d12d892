package org.doccov.internal.extractors.text.config;

import org.jspecify.annotations.Nullable;

/**
 * What holds the keys to come.
 *
 * @param key null at the top
 * @param path the key's path, with an index for each list since
 */
record KeyParent(@Nullable ConfigKey key, String path) {
  static final KeyParent TOP = new KeyParent(null, "");

  static KeyParent of(ConfigKey key) {
    return new KeyParent(key, key.path());
  }

  /** An element of the list that stands here. A list at the top adds nothing to the paths. */
  KeyParent element() {
    return key == null ? this : new KeyParent(key, path + "[*]");
  }

  int depth() {
    return key == null ? 0 : key.depth();
  }

  /** Gives the key its value, unless this is an element of its list. */
  void setValue(String value) {
    if (key != null && path.length() == key.path().length()) {
      key.setValue(value);
    }
  }
}
