package org.doccov.internal.run;

import java.util.List;
import org.doccov.api.EditorialFinding;
import org.doccov.internal.files.FileFinder;
import org.doccov.spi.Key;
import org.doccov.spi.Options;

/**
 * A section at the top of a rules file that belongs to a format, such as the settings for Texinfo.
 */
public interface RulesSection {
  String name();

  String description();

  /** A value as users write it, for messages. */
  String example();

  List<Key<?>> keys();

  /** Checks what single keys cannot, through {@link Options#reject}. */
  default void validate(Options options) {}

  /** A section that runs checks of its own as part of {@code check}. */
  interface WithChecks extends RulesSection {
    List<EditorialFinding> check(Options options, Workspace workspace, FileFinder finder);
  }
}
