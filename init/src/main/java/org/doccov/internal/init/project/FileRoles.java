package org.doccov.internal.init.project;

import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the files that are not a project's own code or its present manual. A name counts whole,
 * never by its start.
 */
public final class FileRoles {
  static final String TESTS = "tests, benchmarks and examples";
  static final String FOREIGN = "vendored code and submodules";
  static final String BUILT = "build output and ignored files";
  static final String PAST = "change logs and old versions of the docs";
  static final String FOR_DEVELOPERS = "notes for the project's own developers";
  static final String TRANSLATED = "translations";

  private static final Pattern TEST_FOLDER =
      Pattern.compile(
          "(?i)(unit|integration|i|functional|system|e2e|perf|smoke)?[-_]?(tests?|testing)|__(tests|mocks)__|test[-_]?(suite|data|cases|fixtures|resources)|fixtures|regress(ions?)?"
              + "|(oss-)?fuzz(ers?|ing)?|bench(es|marks?|tests)?|(example|sample|demo)(s|[-_](app|project)s?)?");
  private static final Pattern TEST_SOURCE_SET =
      Pattern.compile("(.*/)?src/(it|jmh|\\w+Test|test\\w+|[\\w-]+-(?:examples|tests?))");
  private static final Pattern SIDE_MODULE =
      Pattern.compile(
          "(.+?-)(?:[\\w-]+-)?(?:examples?|samples|demos?|e2e|contrib|benchmarks?|integration-tests?)");
  private static final Pattern TEST_FILE =
      Pattern.compile(
          "(?:test|tst|bench|fuzz)[-_].+\\.(?:c|cc|cpp|py)|.+[-_.](?:tests?|spec|unittest)\\.(?:c|cc|cpp|go|py|[cm]?[jt]sx?)|conftest\\.py");
  private static final Pattern FOREIGN_FOLDER =
      Pattern.compile(
          "(?i)_?vendor(ed)?|(third|3rd)[-_]?party|external|extern|deps|subprojects|gnulib(-tests)?|node_modules|contrib");
  private static final Pattern TOPIC_OF_DOCS =
      Pattern.compile("(?i)(.*/)?(docs?|asciidoc|site|manual)/(.*/)?external");
  private static final Pattern BUILT_FOLDER =
      Pattern.compile("_build|build-aux|cmake-build-\\w+|_site|autom4te\\.cache|__pycache__");

  /** These also name folders of sources, so they count as output only beside a build file. */
  private static final Pattern OUTPUT_FOLDER = Pattern.compile("build|target|out|dist");

  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml",
          "build.gradle",
          "build.gradle.kts",
          "Cargo.toml",
          "package.json",
          "setup.py",
          "pyproject.toml");

  private static final String ABOUT_THE_PAST =
      "(?:change[-_]?logs?|changes|(?:old)?news|history|releases?(?:[-_]?notes?)?|relnotes|migrat(?:ion|ing)(?:[-_]guide)?|upgrad(?:e|ing)(?:[-_]guide)?|what-?s[-_]?new|todo)";
  private static final Pattern PAST_FOLDER =
      Pattern.compile(
          "(?i)"
              + ABOUT_THE_PAST
              + "|_posts|blog|versioned_docs|attic|archived?|outdated|obsolete");
  private static final Pattern PAST_FILE =
      Pattern.compile(
          "(?i)[\\w-]+[-_](?:changes|history)\\.[1-9]|change[-_]?log[-_.][a-z]+\\.(?:md|rst|txt|adoc)|(?:readme(?=[-_.]v?\\d+\\.[\\dx])|"
              + ABOUT_THE_PAST
              + ")(?:(?:[-_]old)?[-_.]?v?\\d[\\w.-]*?)?(?:\\.(?:md|mdx|rst|txt|adoc|asciidoc|html|xml|texi|org))?");
  private static final Pattern DEVELOPER_FOLDER =
      Pattern.compile("(?i)internals?|dev-?docs|design|rfcs?|adrs?|proposals?|technical");
  private static final Pattern DEVELOPER_FILE =
      Pattern.compile(
          "(?i)(?:contributing|hacking(?:[-_.][\\w-]+)?|internals|known[-_]bugs|roadmap|architecture|licen[cs]e|copying|code[-_]of[-_]conduct|coding[-_]?style|agents|claude|authors|thanks|maintainers)(?:\\.(?:md|rst|txt|adoc))?");
  private static final Pattern VERSION =
      Pattern.compile("(?:v|version[-_])?(\\d+)\\.(\\d+|x)(?:\\.(\\d+|x))?");

  private static final String LANGUAGE =
      "(?:de|es|fr|sv|da|fi|cs|hu|ro|it|ja|jp|ko|kr|nl|pl|pt|ru|tr|uk|vi|zh|cn)(?:[-_](?i:[a-z]{2}|han[st]))?";
  private static final Pattern TRANSLATED_FOLDER =
      Pattern.compile("po|translations?|i18n|l10n|locales?|" + LANGUAGE);
  private static final Pattern TRANSLATED_FILE =
      Pattern.compile(".+[._-](?i:" + LANGUAGE + ")\\.(?:md|mdx|rst|adoc|html|xml|texi|[1-9])");

  /** Java's packages have all sorts of names. */
  private static final Pattern PACKAGE =
      Pattern.compile("(.*/)?(src/main/(java|kotlin)|(src|java)/(com|org|net|io))/.*");

  private static final Pattern DOCS_PLACE =
      Pattern.compile(
          "(?i)(.*/)?(docs?|documentation|man|site|manual)/.*|(.*/)?readme[^/]*|[^/]*\\.(txt|md)");
  private static final Pattern NO_TEXT =
      Pattern.compile(
          "(?i).*\\.(png|jpe?g|gif|ico|svg|pdf|zip|gz|jar|woff2?|ttf|eot|mp4|webp|eps|s?css|js|map|json|lock|po|pot)|(.*/)?(makefile|cmakelists)[^/]*");

  private static final Pattern RENDERED = Pattern.compile(".*\\.(txt|html?|\\d-man(\\.in)?)");
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?i)\\b(?:generated (?:by|with|from)|automatically generated|auto-?generated|do not (?:edit|modify))\\b|name=\"generator\"");

  private static final Pattern BUILT_PAGE =
      Pattern.compile(
          "(?i)generated by (?:javadoc|doxygen)|jacoco-sessions\\.html|name=\"?generator\"? content=\"?(?:hugo|jekyll|mkdocs|docusaurus|antora|gitbook|vuepress|vitepress|doxygen|javadoc)");

  private static final Pattern SAMPLE =
      Pattern.compile(
          ".*(?:\\.conf|\\.cfg|\\.ini|rc)(?:\\.(?:sample|example|dist|default))?(?:\\.in)?");
  private static final Pattern SAMPLE_COMMENT = Pattern.compile("^\\s*(?:#|;|//)");

  /**
   * A reference explains each setting in a line or more. A file with fewer comments only sets them.
   */
  private static final double ANNOTATED = 0.6;

  /** Tools sign their output at its top. */
  private static final int SIGNATURE_CHARS = 1500;

  private FileRoles() {}

  /** Whether a file lies where a manual would, and may be text. */
  public static boolean mayBeDocs(String file) {
    return DOCS_PLACE.matcher(file).matches() && !NO_TEXT.matcher(file).matches();
  }

  /**
   * Whether a file is a sample configuration with so many comments that it may be the reference.
   */
  public static boolean isAnnotatedSample(String file, Supplier<String> text) {
    if (!SAMPLE.matcher(file).matches()) {
      return false;
    }
    List<String> lines = text.get().lines().filter(line -> !line.isBlank()).toList();
    return lines.stream().filter(SAMPLE_COMMENT.asPredicate()).count() > ANNOTATED * lines.size();
  }

  /** Shell completions repeat the docs, and go stale with them. */
  public static boolean isCompletion(String file) {
    return file.contains("completion") || ProjectFiles.nameOf(file).contains("omplet");
  }

  /**
   * Whether the start of a page shows that a tool made it of the code, or of the sources of a site.
   */
  static boolean isBuiltPage(String head) {
    return BUILT_PAGE.matcher(head).find();
  }

  public static boolean isGenerated(String text) {
    return GENERATED.matcher(text).region(0, Math.min(text.length(), SIGNATURE_CHARS)).find();
  }

  /**
   * Whether a page with the same content as another is that page rendered, or put deeper into a
   * site.
   */
  public static boolean isCopyOf(String page, String original) {
    if (ProjectFiles.nameOf(page).equals(ProjectFiles.nameOf(original))) {
      return page.length() > original.length() && !page.toLowerCase(Locale.ROOT).contains("readme");
    }
    String name = ProjectFiles.nameOf(page);
    boolean isBuiltManPage =
        (name.matches(".*\\.\\d") && ProjectFiles.nameOf(original).startsWith(name + "."))
            || name.replace(".man", ".mdoc").equals(ProjectFiles.nameOf(original));
    return isBuiltManPage
        || (ProjectFiles.stemOf(page).equals(ProjectFiles.stemOf(original))
            && RENDERED.matcher(page).matches()
            && !RENDERED.matcher(original).matches());
  }

  /** Why a folder is left out; null if it is not. */
  static @Nullable String ofFolder(File folder, String path, List<String> siblings) {
    String name = folder.getName();
    if (PACKAGE.matcher(path).matches()) {
      return null;
    }
    if (TEST_FOLDER.matcher(name).matches()
        || isSideModule(name, siblings)
        || TEST_SOURCE_SET.matcher(path).matches()) {
      return TESTS;
    }
    // In a manual, "external" is a topic.
    if ((FOREIGN_FOLDER.matcher(name).matches() && !TOPIC_OF_DOCS.matcher(path).matches())
        || new File(folder, ".git").exists()) {
      return FOREIGN;
    }
    if (BUILT_FOLDER.matcher(name).matches()
        || (OUTPUT_FOLDER.matcher(name).matches()
            && (!path.contains("/") || !Collections.disjoint(siblings, BUILD_FILES)))
        || new File(folder, "CMakeCache.txt").exists()) {
      return BUILT;
    }
    if (PAST_FOLDER.matcher(name).matches() && !holdsCode(folder)) {
      return PAST;
    }
    if (DEVELOPER_FOLDER.matcher(name).matches()
        && path.matches("(?i)(.*/)?doc(s|umentation)?/.*|proposals|rfcs|adrs?")) {
      return FOR_DEVELOPERS;
    }
    if (isOlderVersion(name, siblings)) {
      return PAST;
    }
    return TRANSLATED_FOLDER.matcher(name).matches() && !holdsCode(folder) ? TRANSLATED : null;
  }

  /** As {@code kv-examples} is beside {@code kv-core} and {@code kv-client}. */
  private static boolean isSideModule(String name, List<String> siblings) {
    Matcher module = SIDE_MODULE.matcher(name);
    return module.matches()
        && siblings.stream().filter(sibling -> sibling.startsWith(module.group(1))).count() > 2;
  }

  /** Why a file is left out; null if it is not. */
  static @Nullable String ofFile(String path) {
    String name = ProjectFiles.nameOf(path);
    if (TEST_FILE.matcher(name).matches()
        || ((name.endsWith("Test.java") || name.endsWith("Tests.java"))
            && !path.contains("src/main/"))) {
      return TESTS;
    }
    if (DEVELOPER_FILE.matcher(name).matches()) {
      return FOR_DEVELOPERS;
    }
    if (PAST_FILE.matcher(name).matches()) {
      return PAST;
    }
    return TRANSLATED_FILE.matcher(name).matches() ? TRANSLATED : null;
  }

  /** A folder called {@code history} or {@code locale} may be a part of the program. */
  private static boolean holdsCode(File folder) {
    String[] names = folder.list();
    return names != null
        && Arrays.stream(names)
            .anyMatch(name -> name.matches(".*\\.(c|h|cc|cpp|go|rs|py|ts|java)"));
  }

  private static boolean isOlderVersion(String name, List<String> siblings) {
    Matcher own = VERSION.matcher(name);
    return own.matches()
        && siblings.stream()
            .anyMatch(
                sibling -> {
                  Matcher other = VERSION.matcher(sibling);
                  return sibling.matches("latest|current|stable")
                      || (other.matches() && Arrays.compare(numbers(other), numbers(own)) > 0);
                });
  }

  private static double[] numbers(Matcher version) {
    return IntStream.rangeClosed(1, version.groupCount())
        .mapToObj(version::group)
        .mapToDouble(part -> part == null || part.equals("x") ? 0 : Double.parseDouble(part))
        .toArray();
  }
}
