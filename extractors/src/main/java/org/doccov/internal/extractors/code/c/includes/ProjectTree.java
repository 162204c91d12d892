package org.doccov.internal.extractors.code.c.includes;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.spi.InputFile;

/** The files beneath one folder, by their last name. */
final class ProjectTree {
  /** Ten times the Linux kernel's. It bounds the walk where the root is no project's folder. */
  private static final int MAX_FOLDERS = 50_000;

  /** The longest extension that is taken for a file's without asking the file system. */
  private static final int MAX_EXTENSION = 5;

  /** For each name, the folders that hold such a file, relative to the top, with a final slash. */
  private final Map<String, List<String>> foldersByName = new HashMap<>();

  ProjectTree(Path top) {
    Deque<String> waiting = new ArrayDeque<>(List.of(""));
    File topFolder = top.toFile();
    for (int listed = 0; !waiting.isEmpty() && listed < MAX_FOLDERS; listed++) {
      list(topFolder, waiting.poll(), waiting);
    }
  }

  /** The tree of just these files, whose names start at the root. */
  ProjectTree(List<InputFile> files) {
    String folder = "";
    for (InputFile file : files) {
      int start = file.name().lastIndexOf('/') + 1;
      folder =
          folder.length() == start && file.name().startsWith(folder)
              ? folder
              : file.name().substring(0, start);
      add(folder, file.name().substring(start));
    }
  }

  private void add(String folder, String name) {
    List<String> folders = foldersByName.get(name);
    if (folders == null) {
      folders = new ArrayList<>(1);
      foldersByName.put(name, folders);
    }
    folders.add(folder);
  }

  private void list(File top, String folder, Deque<String> waiting) {
    File directory = new File(top, folder);
    String[] names = directory.list();
    for (String name : names == null ? new String[0] : names) {
      if (hasExtension(name)) {
        add(folder, name);
      } else if (!name.startsWith(".")
          && !name.equals("node_modules")
          && isRealFolder(new File(directory, name))) {
        waiting.add(folder + name + "/");
      }
    }
  }

  private static boolean isRealFolder(File file) {
    try {
      return file.isDirectory() && !Files.isSymbolicLink(file.toPath());
    } catch (InvalidPathException undecodable) {
      return false;
    }
  }

  private static boolean hasExtension(String name) {
    int dot = name.lastIndexOf('.');
    int length = name.length() - dot - 1;
    return dot > 0 && length > 0 && length <= MAX_EXTENSION && name.charAt(dot + 1) >= 'A';
  }

  /** The paths from the top that end in these names, sorted. */
  List<String> endingIn(String path) {
    int slash = path.lastIndexOf('/');
    String name = path.substring(slash + 1);
    String folders = path.substring(0, slash + 1);
    List<String> found = new ArrayList<>(1);
    for (String folder : foldersByName.getOrDefault(name, List.of())) {
      int before = folder.length() - folders.length() - 1;
      if (folder.endsWith(folders) && (before < 0 || folder.charAt(before) == '/')) {
        found.add(folder.concat(name));
      }
    }
    Collections.sort(found);
    return found;
  }
}
