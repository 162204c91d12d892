package org.doccov.internal.extractors.code.c.scan;

/**
 * An included file that may hold rows, and is not in the project.
 *
 * @param name empty if an unknown macro gives it
 * @param amongRows false if the {@code #include} stands at file scope
 */
public record MissingFile(String name, int offset, boolean amongRows) {
  public CText.Warning warning() {
    return new CText.Warning(
        offset,
        WarningCause.MISSING_FILE,
        name.isEmpty()
            ? "cannot tell which file this #include names, so its rows are not read; give its macro under 'define'"
            : name
                + " is not in the project, so its rows are not read; generate it before the check");
  }
}
