package org.doccov.internal.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * GitHub looks for a file from the top of the checkout, which lies above the root when the rules
 * file is in a subfolder.
 *
 * @param folder the top of the checkout, or else the root
 */
record Checkout(Path folder, Path root) {
  static Checkout around(Path root, @Nullable String workspace) {
    if (workspace == null || workspace.isEmpty()) {
      return new Checkout(root, root);
    }
    try {
      Path top = Path.of(workspace).toRealPath();
      Path realRoot = root.toRealPath();
      return realRoot.startsWith(top) ? new Checkout(top, realRoot) : new Checkout(root, root);
    } catch (IOException | InvalidPathException notAFolderHere) {
      return new Checkout(root, root);
    }
  }

  static Checkout of(ReportContext context) {
    return around(context.workspace().root(), System.getenv("GITHUB_WORKSPACE"));
  }

  /** The path from the top of the checkout. Works on the text, which may name no valid path. */
  String pathOf(String file) {
    Path base = root;
    String rest = file;
    for (Path up = base.getParent();
        up != null && rest.startsWith("../") && !base.equals(folder);
        up = base.getParent()) {
      base = up;
      rest = rest.substring(3);
    }
    return base.equals(folder)
        ? rest
        : folder.relativize(base).toString().replace(File.separatorChar, '/') + "/" + rest;
  }
}
