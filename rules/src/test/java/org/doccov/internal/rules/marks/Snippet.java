package org.doccov.internal.rules.marks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doccov.api.Location;
import org.doccov.internal.text.OptionNames;
import org.doccov.spi.InputFile;
import org.doccov.spi.Item;
import org.doccov.spi.SourceText;

/**
 * Some code with a few names, of which a test asks about the last. By default that is {@code it},
 * or {@code -i}.
 */
final class Snippet implements FurtherFiles {
  private static final String ROWS =
      "{\"a\", A_KEY, \"Does a.\"},¶{\"b\", B_KEY, \"Does b.\"},¶{\"c\", C_KEY, \"Does c.\"},¶{\"d\", D_KEY, \"Does d.\"},¶{\"e\", E_KEY, \"Does e.\"},¶{\"f\", F_KEY, \"Does f.\"},¶{\"g\", G_KEY, \"Does g.\"},¶{\"h\", H_KEY, \"Does h.\"},¶";
  private static final String LETTERS =
      "void f() { c = getopt(n, v, \"abci\");¶switch (c) {¶case 'a': a(); break;¶case 'b': b(); break;¶case 'c': c(); break;¶";

  final List<Item> items = new ArrayList<>();
  private final Map<String, String> files = new TreeMap<>();
  private final List<String> givenNames;

  Snippet(String... names) {
    this.givenNames = List.of(names);
  }

  void add(String file, String code) {
    files.put(file, code.replace("ROWS", ROWS).replace("LETTERS", LETTERS).replace('¶', '\n'));
  }

  /**
   * Each name is an item on the first line that has it as a string or a word, or in the option
   * string.
   */
  CodeMarks read(String file, String code) {
    add(file, code);
    String text = textOf(file);
    List<String> lines = text.lines().toList();
    boolean hasLetters = text.contains("getopt");
    List<String> usual =
        hasLetters
            ? List.of("-a", "-b", "-c", "-i")
            : List.of("a", "b", "c", "d", "e", "f", "g", "h", "x", "it", "A_ONE", "A_TWO", "IT");
    for (String name : givenNames.isEmpty() ? usual : givenNames) {
      String bare = OptionNames.withoutDashes(name);
      Pattern spelled =
          Pattern.compile(
              OptionNames.isLetter(name)
                  ? hasLetters ? "getopt" : "'" + bare + "'"
                  : givenNames.isEmpty() && name.matches("[a-z]+")
                      ? "\"" + name + "\""
                      : "\\b" + bare + "\\b|(?i:set" + bare + ")\\(");
      IntStream.range(0, lines.size())
          .filter(line -> spelled.matcher(lines.get(line)).find())
          .limit(1)
          .forEach(line -> items.add(Item.of(name, new Location(file, line + 1))));
    }
    return new CodeMarks(
        items, name -> new SourceText(new InputFile(Path.of(name), name), textOf(name)));
  }

  private Item asked() {
    return items.get(items.size() - 1);
  }

  /** Only the last name and "x" lack an entry. */
  private UnmatchedNames unmatched() {
    return new UnmatchedNames(List.of(asked().id(), "x"), List.of());
  }

  String marksIn(String file, String code) {
    return read(file, code).of(asked(), unmatched(), this).marks().stream()
        .map(Mark::key)
        .collect(Collectors.joining(" "));
  }

  String hintIn(String file, String code) {
    Mark hint = read(file, code).hintOf(asked(), unmatched(), this::filesWith);
    return hint == null ? "" : hint.key();
  }

  String aliasesIn(String file, String code) {
    return String.join(" ", read(file, code).aliasesOf(asked()));
  }

  Stream<String> filesWith(String text) {
    return files.keySet().stream().filter(file -> textOf(file).contains(text));
  }

  @Override
  public List<String> near(String file) {
    return List.copyOf(files.keySet());
  }

  @Override
  public String textOf(String file) {
    return files.get(file);
  }
}
