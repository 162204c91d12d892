package org.doccov.internal.extractors.code.java.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.internal.extractors.code.java.model.JavaDeclaration;
import org.jspecify.annotations.Nullable;

/** The local variables and parameters in scope during a walk through one file. */
final class LocalVariables {
  private record Hidden(String name, @Nullable JavaDeclaration variable) {}

  private final Map<String, @Nullable JavaDeclaration> visible = new HashMap<>();
  private final List<Hidden> hidden = new ArrayList<>();

  /** Starts a block; hand the result to {@link #leave}. */
  int enter() {
    return hidden.size();
  }

  void leave(int entered) {
    while (hidden.size() > entered) {
      Hidden last = hidden.remove(hidden.size() - 1);
      visible.put(last.name(), last.variable());
    }
  }

  /** Null stands for a field, which hides the locals around its class. */
  void declare(String name, @Nullable JavaDeclaration variable) {
    hidden.add(new Hidden(name, visible.put(name, variable)));
  }

  @Nullable JavaDeclaration find(String name) {
    return visible.get(name);
  }
}
