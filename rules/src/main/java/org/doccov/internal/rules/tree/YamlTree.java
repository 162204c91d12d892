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
final class YamlTree {
  private static final int MAX_NODES = 1_000_000;
  private static final String MERGE_KEY = "<<";

  private record Anchored(Node node, int size) {}

  private final String file;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int nodes;

  private YamlTree(SourceText text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.FILE_BYTES);
    this.file = text.file().name();
    this.parser = new ParserImpl(new StreamReader(text.text()), options);
  }

  static Node parse(SourceText text) {
    try {
      return new YamlTree(text).document();
    } catch (YAMLException malformed) {
      throw new DoccovException(YamlAdvice.explain(text, malformed));
    }
  }

  private Node document() {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      return new Node.Scalar("", true, new Location(file, 1));
    }
    Node root = node(0);
    parser.getEvent();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      throw new DoccovException(
          placeOf(parser.getEvent()),
          "a second YAML document starts here; remove the '---' and join the two");
    }
    return root;
  }

  private Node node(int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Location where = placeOf(event);
    Trees.checkDepth(depth, where);
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), where);
    }
    refuseTag(event, where);
    int before = nodes++;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node =
          new Node.Scalar(
              scalar.getValue(), scalar.isPlain() && scalar.getValue().isEmpty(), where);
    } else {
      node = event.is(Event.ID.SequenceStart) ? sequence(where, depth) : mapping(where, depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), new Anchored(node, nodes - before));
    }
    return node;
  }

  private Node alias(String name, Location where) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw new DoccovException(where, YamlAdvice.needsQuotes('*'));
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
      throw new DoccovException(where, YamlAdvice.needsQuotes('!'));
    }
  }

  private Node sequence(Location where, int depth) {
    List<Node> elements = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      elements.add(node(depth + 1));
    }
    parser.getEvent();
    return new Node.Sequence(elements, where);
  }

  private Node mapping(Location where, int depth) {
    Map<String, Node.Field> fields = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = node(depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw new DoccovException(key.where(), "a key must be a text; put it in single quotes");
      }
      Trees.put(fields, new Node.Field(name.text(), name.where(), node(depth + 1)));
    }
    parser.getEvent();
    Node.Field merge = fields.remove(MERGE_KEY);
    if (merge != null) {
      for (Node base :
          merge.value() instanceof Node.Sequence list ? list.elements() : List.of(merge.value())) {
        if (!(base instanceof Node.Mapping inherited)) {
          throw new DoccovException(
              merge.where(), "'<<' takes the alias of a mapping, as in <<: *name");
        }
        inherited.fields().forEach(fields::putIfAbsent);
      }
    }
    return new Node.Mapping(fields, where);
  }

  private Location placeOf(Event event) {
    return new Location(file, event.getStartMark().getLine() + 1);
  }
}
