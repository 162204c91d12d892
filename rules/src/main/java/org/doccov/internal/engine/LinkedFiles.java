package org.doccov.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.Location;
import org.doccov.internal.files.FileNames;
import org.doccov.spi.Entry;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;

/** Man pages are often linked under several names; each of their entries is still one. */
final class LinkedFiles {
  private LinkedFiles() {}

  /** Gives the entries of linked files the place in the first of them. */
  static void join(List<List<InputFile>> filesByReader, List<Item> items) {
    Map<Object, String> firstByIdentity = new HashMap<>();
    Map<String, String> firstByName = new HashMap<>();
    for (List<InputFile> files : filesByReader) {
      for (InputFile file : files) {
        firstByName.put(
            file.name(),
            firstByIdentity.computeIfAbsent(
                FileNames.identity(file.path()), unseen -> file.name()));
      }
    }
    items.replaceAll(
        item -> {
          Entry entry = item.entry();
          if (entry == null) {
            return item;
          }
          Location start = entry.start();
          return item.withEntry(
              entry.withStart(
                  new Location(
                      firstByName.getOrDefault(start.file(), start.file()), start.line())));
        });
  }
}
