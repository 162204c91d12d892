package org.doccov.internal.extractors.text;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.api.Problem;
import org.doccov.spi.Entry;
import org.doccov.spi.Extractor;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.Key;
import org.doccov.spi.Source;

/** The names of files, less their extensions: for manuals with one page an item. */
public final class FilenamesExtractor implements Extractor {
  @Override
  public String name() {
    return "filenames";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of();
  }

  @Override
  public List<Item> extract(Source source) {
    List<Item> items = new ArrayList<>();
    for (InputFile file : source.files()) {
      if (!Files.exists(file.path())) {
        throw new DoccovException(
            Problem.in(
                file.name(),
                "this symbolic link leads to no file; mend it, or add it to 'exclude'"));
      }
      String name = file.name().substring(file.name().lastIndexOf('/') + 1);
      String unpacked = name.endsWith(".gz") ? withoutExtension(name) : name;
      Item item = Item.of(withoutExtension(unpacked), new Location(file.name(), 1));
      boolean isEmpty = file.path().toFile().length() == 0;
      items.add(item.withEntry(new Entry(item.location(), !isEmpty)));
    }
    return items;
  }

  private static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
