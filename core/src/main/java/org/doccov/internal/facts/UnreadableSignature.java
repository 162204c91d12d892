package org.doccov.internal.facts;

import java.util.Optional;
import org.doccov.spi.Signature;

/**
 * Stands for a documented prototype that could not be read. That is worth a warning only if the
 * code declares one to compare it with.
 *
 * @param text what to do about it
 */
public record UnreadableSignature(String text) implements Signature {
  @Override
  public Optional<String> differenceFrom(Signature documented) {
    return Optional.empty();
  }
}
