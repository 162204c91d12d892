package org.doccov.internal.report.common;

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
public record GithubCheckout(Path folder, Path root) {
  static GithubCheckout around(Path root, @Nullable String workspace) {
    if (workspace == null || workspace.isEmpty()) {
      return new GithubCheckout(root, root);
    }
    try {
      Path top = Path.of(workspace).toRealPath();
      Path realRoot = root.toRealPath();
      return realRoot.startsWith(top)
          ? new GithubCheckout(top, realRoot)
          : new GithubCheckout(root, root);
    } catch (IOException | InvalidPathException notAFolderHere) {
      return new GithubCheckout(root, root);
    }
  }

  public static GithubCheckout of(ReportContext context) {
    return around(context.workspace().root(), System.getenv("GITHUB_WORKSPACE"));
  }

  /** The path from the top of the checkout. Works on the text, which may name no valid path. */
  public String pathOf(String file) {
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
