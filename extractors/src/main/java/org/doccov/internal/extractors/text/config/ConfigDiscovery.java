package org.doccov.internal.extractors.text.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.doccov.spi.Discovery;
import org.doccov.spi.Item;
import org.doccov.spi.NameGroup;
import org.doccov.spi.Source;
import org.doccov.spi.SourceText;

/** Offers init the keys and placeholders of the configuration that a project ships for itself. */
final class ConfigDiscovery implements Discovery {
  private static final Pattern OWN_FOLDER =
      Pattern.compile("(?:^|/)(?:src/main/(?:resources|docker)|conf|configs?|etc|defaults)/");

  /** Names that say so wherever the file lies. */
  private static final Pattern OWN_NAME =
      Pattern.compile(
          "(?i)(?:^|/)(?:application|defaults?|[\\w-]*config|settings)\\.(?:properties|ya?ml|toml|ini)$|[._-](?:example|sample|dist|default|template)(?:\\.\\w+)?$");

  /** What belongs to CI, package managers, site generators, loggers and translators. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)(?:^|/)(?:\\.[^/]+/|_config\\.|_default/|(?:node_modules|i18n|l10n|locales?|lang|languages|translations?|static|webjars|native-image|maven|gradle|crd|rbac)/"
              + "|(?:package|composer|bower|[tj]sconfig|cargo|pyproject|pubspec|chart|mkdocs|hugo|docker-compose|compose|gradle|log4j2?|logback|logging|simplelogger|checkstyle|openapi|swagger)(?:[._-][^/]*)?\\.\\w+$)"
              + "|(?:lock|schema|metadata)\\.\\w+$|(?:messages?|bundle|strings|labels|errors)[^/]*\\.properties$|(?-i:_[a-z]{2}(?:_[A-Z]{2})?)\\.properties$");

  private static final String VARIABLE = "^[A-Z][A-Z0-9_]*$";

  /** A larger file is data: a configuration that people edit has some thousand lines at most. */
  private static final int LARGEST_FILE = 1 << 20;

  @Override
  public Side side() {
    return Side.CODE;
  }

  @Override
  public boolean accepts(String path, Supplier<String> text) {
    return (ConfigFormat.ofFile(path) != null || path.endsWith(".conf") || path.endsWith(".cfg"))
        && (OWN_FOLDER.matcher(path).find() || OWN_NAME.matcher(path).find())
        && !FOREIGN.matcher(path).find();
  }

  @Override
  public void findGroups(Source source, Sink sink) {
    source.eachFile(ConfigDiscovery::groupsOf).forEach(sink::add);
  }

  private static List<NameGroup> groupsOf(SourceText text) {
    ConfigFormat format =
        text.text().length() > LARGEST_FILE ? null : ConfigExtractor.formatOf(text);
    if (format == null) {
      return List.of();
    }
    ConfigDocument document = format.parse(text, ConfigDocument.Reading.STRICT);
    if (!document.unreadLines().isEmpty()) {
      return List.of(); // A rule for it would give warnings.
    }
    ConfigItems items = new ConfigItems(text, document, true);
    ConfigItems withCommented =
        new ConfigItems(text, format.parse(text, ConfigDocument.Reading.WITH_COMMENTED_KEYS), true);
    NameGroup.Kind kind =
        format == ConfigFormat.ENV ? NameGroup.Kind.ENVIRONMENT_VARIABLES : NameGroup.Kind.SETTINGS;
    List<NameGroup> groups = new ArrayList<>();
    add(groups, text, kind, items.keys(null), "key");
    add(groups, text, kind, withCommented.keys(null), "key", "commented", true);
    add(groups, text, kind, items.keys(1), "key", "depth", 1);

    List<Item> placeholders = items.placeholders();
    List<Item> variables = new ArrayList<>(placeholders);
    variables.removeIf(item -> !item.id().matches(VARIABLE));
    boolean allAreVariables = variables.size() == placeholders.size();
    add(
        groups,
        text,
        allAreVariables ? NameGroup.Kind.ENVIRONMENT_VARIABLES : NameGroup.Kind.SETTINGS,
        placeholders,
        "placeholder");
    add(
        groups,
        text,
        NameGroup.Kind.ENVIRONMENT_VARIABLES,
        variables,
        "placeholder",
        "pick",
        VARIABLE);
    return groups;
  }

  /** Adds a group, unless it is empty or one with fewer keys has the same items. */
  private static void add(
      List<NameGroup> groups,
      SourceText text,
      NameGroup.Kind kind,
      List<Item> items,
      String select,
      Object... moreKeys) {
    String written = items.toString();
    if (items.isEmpty()
        || groups.stream().anyMatch(group -> written.equals(String.valueOf(group.items())))) {
      return;
    }
    Map<String, Object> keys = NameGroup.keys("extractor", "config", "select", select);
    keys.putAll(NameGroup.keys(moreKeys));
    groups.add(
        new NameGroup(
            keys,
            text.file().name(),
            items,
            kind,
            String.valueOf(text.file().path().getFileName())));
  }
}
