package org.doccov.internal.init;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The manuals of a project, by format. */
final class ManualFiles {
  private static final String TEXINFO = ".*\\.(texi|texinfo|txi)(\\.in)?";
  private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*@include[ \\t]+(\\S+)");

  /** Texts about the past or for contributors, and translations. */
  private static final Pattern NO_MANUAL =
      Pattern.compile(
          "(?i)(.*/)?(changelog|changes|news|history|release|relnotes|migrat|upgrad|whats-?new|todo|contributing|hacking|_posts|blog).*"
              + "|.*[/._-](de|es|fr|it|ja|ko|pl|pt|ru|tr|uk|zh|cn)([-_][a-z]{2})?[/.].*");

  private final ProjectFiles project;
  private final Map<String, List<String>> byExtractor = new HashMap<>();

  ManualFiles(ProjectFiles project) {
    this.project = project;
  }

  /** The extractor's files. For Texinfo these are the main files of the manuals. */
  List<String> of(String extractor) {
    return byExtractor.computeIfAbsent(extractor, this::find);
  }

  private List<String> find(String extractor) {
    return switch (extractor) {
      case "texinfo" -> holding(TEXINFO, "(?m)^(\\\\input[ \\t]+texinfo|@setfilename\\b|@bye\\b)");
      case "man" ->
          holding(
              ".*\\.([1-9][a-z]{0,4}|man|mdoc|roff|nr)(\\.in|\\.gz|\\.prebuilt)?",
              "(?m)^\\.(TH|Dt|SH|Sh|so)\\b");
      case "markdown" -> named(".*\\.(md|markdown|mdx|ronn|scd)(\\.in)?");
      case "rst" -> named(".*\\.rst(\\.in)?");
      case "asciidoc" -> named(".*\\.(adoc|asciidoc)(\\.in)?");
      default -> markup();
    };
  }

  /** The files whose text belongs to the same manual as this file's. */
  List<String> partsOf(String file) {
    if (!file.matches(TEXINFO)) {
      return List.of(file);
    }
    return project.files(Pattern.quote(ProjectFiles.folderOf(file)) + TEXINFO);
  }

  /** The {@code texinfo} section that lets the manuals be read in an unbuilt checkout. */
  Map<String, List<String>> texinfoSettings() {
    Set<String> folders = new TreeSet<>();
    Set<String> absent = new TreeSet<>();
    List<String> all = project.files(".*");
    for (String manual : of("texinfo")) {
      for (String part : partsOf(manual)) {
        Matcher include = INCLUDE.matcher(project.text(part));
        while (include.find()) {
          String name = include.group(1).replaceAll("@value\\{[^}]*}|\\\\\\w+\\\\", "*");
          String beside =
              Path.of(ProjectFiles.folderOf(manual))
                  .resolve(name.replace("*", ""))
                  .normalize()
                  .toString()
                  .replace('\\', '/');
          if (all.contains(beside) || name.matches("version.*\\.texi|rendition\\.texi")) {
            continue;
          }
          Optional<String> elsewhere =
              all.stream().filter(file -> ("/" + file).endsWith("/" + name)).findFirst();
          elsewhere.ifPresentOrElse(
              file ->
                  folders.add(
                      file.equals(name)
                          ? "."
                          : file.substring(0, file.length() - name.length() - 1)),
              () -> absent.add(name));
        }
      }
    }
    return Map.of("include", List.copyOf(folders), "optional-includes", List.copyOf(absent));
  }

  static List<String> sectionLines(Map<String, List<String>> settings) {
    List<String> folders = settings.getOrDefault("include", List.of());
    List<String> absent = settings.getOrDefault("optional-includes", List.of());
    List<String> lines = new ArrayList<>();
    if (!folders.isEmpty()) {
      lines.addAll(Draft.listLines("include", folders));
    }
    if (!absent.isEmpty()) {
      lines.add(
          "# Included files that a checkout lacks. If one holds entries, build it before you check.");
      lines.addAll(Draft.listLines("optional-includes", absent));
    }
    return lines.isEmpty()
        ? lines
        : Stream.concat(Stream.of("texinfo:"), lines.stream().map(line -> "  " + line)).toList();
  }

  /** Any HTML or XML in a folder of docs, and DocBook wherever it lies. */
  private List<String> markup() {
    Set<String> files =
        new TreeSet<>(
            named(
                "(?i)(.*/)?(x?docs?|documentation|man|manual|site|docbook)/.*\\.(x?html?|xml|sgml)(\\.in|\\.vm)?"));
    files.addAll(holding(".*\\.(xml|sgml|docbook)(\\.in)?", "<(refentry|varlistentry)\\b"));
    return List.copyOf(files);
  }

  private List<String> named(String regex) {
    return project.files(regex).stream()
        .filter(file -> !NO_MANUAL.matcher(file).matches())
        .toList();
  }

  private List<String> holding(String regex, String mark) {
    Pattern pattern = Pattern.compile(mark);
    return named(regex).stream()
        .filter(file -> pattern.matcher(project.text(file)).find())
        .toList();
  }
}
