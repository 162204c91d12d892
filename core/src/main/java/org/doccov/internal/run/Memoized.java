package org.doccov.internal.run;

import java.util.function.Supplier;
import org.doccov.api.DoccovException;
import org.jspecify.annotations.Nullable;

/** A value, or the failure to compute it, that many threads may ask for and one computes. */
final class Memoized {
  private @Nullable Object value;
  private @Nullable DoccovException failure;

  synchronized Object get(Supplier<?> compute) {
    if (failure != null) {
      throw failure;
    }
    if (value == null) {
      try {
        value = compute.get();
      } catch (DoccovException e) {
        failure = e;
        throw e;
      }
    }
    return value;
  }
}
