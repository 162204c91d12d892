package org.doccov.spi;

import java.util.Optional;

/** The declared or documented type of an item, such as a C prototype. */
public interface Signature {
  Fact<Signature> FACT = new Fact<>("signature", Signature.class);

  /** As a message shows it, on one line. */
  String text();

  /**
   * Says how a documented signature differs from this declared one, as in "6 parameters documented,
   * 5 declared". Empty if they agree, or if one cannot tell.
   */
  Optional<String> differenceFrom(Signature documented);
}
