package org.doccov.internal.texinfo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.internal.run.Workspace;
import org.doccov.internal.texinfo.expand.ManualIncludes;
import org.doccov.spi.InputFile;
import org.jspecify.annotations.Nullable;

/** Works out the {@code texinfo} section with which manuals can be read before any build. */
public final class UnbuiltCheckout {
  /** Each round follows includes one folder further; manuals are not nested deeper than this. */
  private static final int MOST_ROUNDS = 5;

  /**
   * From this many absent files with one extension, a glob is written, since the build will
   * generate more of them.
   */
  private static final int FEWEST_FOR_A_GLOB = 4;

  private static final Pattern FOLDER_FLAG = Pattern.compile("@value\\{([^}]+)}/([^@]+)");

  private final List<String> allFiles;
  private final Set<String> folders = new TreeSet<>();
  private final Map<String, String> flags = new TreeMap<>();
  private final Set<String> absent = new TreeSet<>();

  private UnbuiltCheckout(List<String> allFiles) {
    this.allFiles = allFiles;
  }

  /** The section's keys; empty if the manuals need none. */
  public static Map<String, Object> settings(
      Workspace workspace, List<InputFile> manuals, List<String> allFiles) {
    UnbuiltCheckout checkout = new UnbuiltCheckout(allFiles);
    int round = 0;
    while (checkout.findIncludes(workspace, manuals) && round < MOST_ROUNDS) {
      round++;
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    if (!checkout.folders.isEmpty()) {
      keys.put("include", List.copyOf(checkout.folders));
    }
    if (!checkout.flags.isEmpty()) {
      keys.put("set", checkout.flags);
    }
    if (!checkout.absent.isEmpty()) {
      keys.put("optional-includes", checkout.absentGlobs());
    }
    return keys;
  }

  /** Reads the manuals with every include optional. Returns whether it learnt a setting. */
  private boolean findIncludes(Workspace workspace, List<InputFile> manuals) {
    int known = folders.size() + flags.size();
    absent.clear();
    TexinfoSettings lenient =
        new TexinfoSettings(
            List.of(), List.copyOf(folders), new TreeMap<>(flags), List.of(), List.of("*"));
    for (Manual manual : new Manuals(workspace, lenient).readAll(manuals, null, new TreeSet<>())) {
      for (String name : manual.expansion().trace().absentFiles()) {
        look(name, manual.file());
      }
    }
    return folders.size() + flags.size() > known;
  }

  private void look(String name, InputFile manual) {
    Matcher flagged = FOLDER_FLAG.matcher(name);
    String path = flagged.matches() ? flagged.group(2) : name;
    String folder =
        ManualIncludes.isAutomakeVersion(name) ? null : nearestFolderWith(path, manual.name());
    if (folder != null && flagged.matches()) {
      // Includes are also looked for from the root.
      flags.putIfAbsent(flagged.group(1), folder);
    } else if (folder != null) {
      folders.add(folder);
    }
    if (!ManualIncludes.isAutomakeVersion(name) && !name.isEmpty()) {
      absent.add(name.replaceAll("@value\\{[^}]*}", "*"));
    }
  }

  private @Nullable String nearestFolderWith(String path, String manual) {
    String nearest = null;
    int longestShared = -1;
    for (String file : allFiles) {
      if (file.endsWith(path) && ("/" + file).endsWith("/" + path)) {
        int shared = Arrays.mismatch(file.toCharArray(), manual.toCharArray());
        nearest = shared > longestShared ? file : nearest;
        longestShared = Math.max(shared, longestShared);
      }
    }
    return nearest == null
        ? null
        : nearest.equals(path) ? "." : nearest.substring(0, nearest.length() - path.length() - 1);
  }

  private List<String> absentGlobs() {
    Map<String, List<String>> byEnding = new TreeMap<>();
    for (String name : absent) {
      int ending = name.lastIndexOf('.', name.lastIndexOf('.') - 1);
      boolean hasTwoEndings = ending > name.lastIndexOf('/') + 1;
      byEnding
          .computeIfAbsent(
              hasTwoEndings ? "*" + name.substring(ending) : name, first -> new ArrayList<>())
          .add(name);
    }
    List<String> globs = new ArrayList<>();
    byEnding.forEach(
        (glob, names) -> globs.addAll(names.size() >= FEWEST_FOR_A_GLOB ? List.of(glob) : names));
    return globs;
  }
}
