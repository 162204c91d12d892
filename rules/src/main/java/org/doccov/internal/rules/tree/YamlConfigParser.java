package org.doccov.internal.rules.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doccov.api.DoccovException;
import org.doccov.api.Location;
import org.doccov.internal.Limits;
import org.doccov.spi.SourceText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads rules written in YAML, from parser events, so that {@code no} and {@code 010} stay text.
 */
final class YamlConfigParser {
  /** Aliases of aliases let a small file expand to billions of values. */
  private static final int MAX_NODES = 1_000_000;

  private static final String MERGE_KEY = "<<";

  private record Anchored(ConfigNode node, int size) {}

  private final String file;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int nodes;

  private YamlConfigParser(SourceText text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.FILE_BYTES);
    this.file = text.file().name();
    this.parser = new ParserImpl(new StreamReader(text.text()), options);
  }

  static ConfigNode parse(SourceText text) {
    try {
      return new YamlConfigParser(text).document();
    } catch (YAMLException malformed) {
      throw new DoccovException(YamlErrors.explain(text, malformed));
    }
  }

  private ConfigNode document() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      return new ConfigNode.Scalar("", true, new Location(file, 1));
    }
    ConfigNode root = node(0);
    parser.getEvent();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      throw new DoccovException(
          placeOf(parser.getEvent()),
          "a second YAML document starts here; remove the '---' and join the two");
    }
    return root;
  }

  private ConfigNode node(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Location where = placeOf(event);
    ConfigParser.checkDepth(depth, where);
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), where);
    }
    refuseTag(event, where);
    int before = nodes++;
    ConfigNode node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new ConfigNode.Scalar(
              scalar.getValue(), scalar.isPlain() && scalar.getValue().isEmpty(), where);
    } else {
      node = event.is(Event.ID.SequenceStart) ? sequence(where, depth) : mapping(where, depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, nodes - before));
    }
    return node;
  }

  private ConfigNode alias(String name, Location where) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw new DoccovException(where, YamlErrors.needsQuotes('*'));
    }
    nodes += target.size();
    if (nodes > MAX_NODES) {
      throw new DoccovException(
          where, "the aliases expand to over " + MAX_NODES + " values; use fewer");
    }
    return target.node();
  }

  private static void refuseTag(NodeEvent event, Location where) {
    String tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag != null && !tag.equals("tag:yaml.org,2002:str")) {
      throw new DoccovException(where, YamlErrors.needsQuotes('!'));
    }
  }

  private ConfigNode sequence(Location where, int depth) {
    List<ConfigNode> elements = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      elements.add(node(depth + 1));
    }
    parser.getEvent();
    return new ConfigNode.Sequence(elements, where);
  }

  private ConfigNode mapping(Location where, int depth) {
    Map<String, ConfigNode.Field> fields = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      ConfigNode key = node(depth + 1);
      if (!(key instanceof ConfigNode.Scalar name)) {
        throw new DoccovException(key.where(), "a key must be a text; put it in single quotes");
      }
      ConfigParser.put(fields, new ConfigNode.Field(name.text(), name.where(), node(depth + 1)));
    }
    parser.getEvent();
    ConfigNode.Field merge = fields.remove(MERGE_KEY);
    if (merge != null) {
      for (ConfigNode base :
          merge.value() instanceof ConfigNode.Sequence list
              ? list.elements()
              : List.of(merge.value())) {
        if (!(base instanceof ConfigNode.Mapping inherited)) {
          throw new DoccovException(
              merge.where(), "'<<' takes the alias of a mapping, as in <<: *name");
        }
        inherited.fields().forEach(fields::putIfAbsent);
      }
    }
    return new ConfigNode.Mapping(fields, where);
  }

  private Location placeOf(Event event) {
    return new Location(file, event.getStartMark().getLine() + 1);
  }
}
