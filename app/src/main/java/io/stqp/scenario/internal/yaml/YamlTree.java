package io.stqp.scenario.internal.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.stqp.scenario.internal.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses one YAML document into nodes, within bounds on its depth and on its expanded size. */
public final class YamlTree {
  private static final int MOST_LEVELS = 32;
  private static final int MOST_VALUES = 1_100_000;
  private static final int MOST_KEYS = 100_000;
  private static final String MERGE_KEY = "<<";
  private static final char NO_BREAK_SPACE = 0xA0;

  private record Anchored(Node node, int values) {}

  private final EventParser parser;
  private final RationedReader reader;
  private final Consumer<YamlException> faults;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private YamlTree(EventParser parser, RationedReader reader, Consumer<YamlException> faults) {
    this.reader = reader;
    this.parser = parser;
    this.faults = faults;
  }

  /**
   * Returns the document.
   *
   * @param faults hears of the faults after which parsing can go on
   * @throws YamlException for the others
   */
  public static Node parse(String text, String whenEmpty, Consumer<YamlException> faults) {
    RationedReader reader = new RationedReader(text);
    try (EventParser parser = EventParser.of(reader)) {
      return new YamlTree(parser, reader, faults).document(whenEmpty);
    } catch (JsonProcessingException e) {
      throw syntaxFault(e, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node document(String whenEmpty) throws IOException {
    if (parser.nextToken() == null) {
      throw new YamlException(1, 1, whenEmpty);
    }
    Node root = value(0);
    while (parser.nextToken() != null) {
      if (!(parser.event() instanceof ScalarEvent scalar && scalar.getValue().isEmpty())) {
        throw here("a second YAML document starts here, but a file holds one scenario");
      }
    }
    return root;
  }

  private Node value(int level) throws IOException {
    Event event = parser.event();
    if (event instanceof AliasEvent alias) {
      return expand(alias.getAnchor());
    }
    if (level > MOST_LEVELS) {
      throw here("lists and maps are nested more than " + MOST_LEVELS + " deep");
    }
    refuseForeignTag(event);
    int before = values;
    count(1);
    int line = event.getStartMark().getLine() + 1;
    int column = event.getStartMark().getColumn() + 1;
    Node node;
    if (event instanceof ScalarEvent scalar) {
      node = new Node.Scalar(scalar.getValue(), line, column);
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      node = new Node.Sequence(items(level), line, column);
    } else {
      node = new Node.Mapping(entries(level), line, column);
    }
    if (event instanceof NodeEvent named && named.getAnchor() != null) {
      anchors.put(named.getAnchor(), new Anchored(node, values - before));
    }
    return node;
  }

  private List<Node> items(int level) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(level + 1));
    }
    return items;
  }

  private Map<String, Node.Entry> entries(int level) throws IOException {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      Node.Scalar key = (Node.Scalar) value(level);
      parser.nextToken();
      Node.Entry earlier = entries.putIfAbsent(key.text(), new Node.Entry(key, value(level + 1)));
      if (entries.size() > MOST_KEYS) {
        throw new YamlException(key, "a map holds more than 100,000 keys");
      }
      if (earlier != null) {
        String cause = " is given twice, first on line " + earlier.key().line();
        faults.accept(new YamlException(key, "the key " + Words.quote(key.text()) + cause));
      }
    }
    Node.Entry merge = entries.remove(MERGE_KEY);
    if (merge != null) {
      merge(merge, entries);
    }
    return entries;
  }

  /** Keys written in place win over merged ones, and earlier sources over later ones. */
  private static void merge(Node.Entry merge, Map<String, Node.Entry> entries) {
    List<Node> sources =
        merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value());
    for (Node source : sources) {
      if (!(source instanceof Node.Mapping mapping)) {
        throw new YamlException(merge.key(), "<< merges a map or a list of maps");
      }
      mapping.entries().forEach(entries::putIfAbsent);
    }
  }

  private Node expand(String anchor) {
    Anchored anchored = anchors.get(anchor);
    if (anchored == null) {
      throw here(
          Words.unknown("anchor", anchor, anchors.keySet())
              + " (text that starts with * must be in quotes)");
    }
    count(anchored.values());
    return anchored.node();
  }

  private void count(int more) {
    reader.renew();
    values += more;
    if (values > MOST_VALUES) {
      throw here(
          "the scenario holds more than 1,100,000 values once aliases are expanded;"
              + " keep a large matrix in a file");
    }
  }

  private void refuseForeignTag(Event event) {
    String tag = null;
    if (event instanceof ScalarEvent scalar) {
      tag = scalar.getTag();
    } else if (event instanceof CollectionStartEvent collection) {
      tag = collection.getTag();
    }
    if (tag != null && !tag.matches("!|tag:yaml.org,2002:(str|int|float|bool|seq|map|merge)")) {
      throw here("the tag " + Words.quote(tag) + " is not allowed; a scenario is plain data");
    }
  }

  private YamlException here(String cause) {
    return at(parser.event().getStartMark(), cause);
  }

  private static YamlException at(@Nullable Mark mark, String cause) {
    return mark == null
        ? new YamlException(1, 1, cause)
        : new YamlException(mark.getLine() + 1, mark.getColumn() + 1, cause);
  }

  private static YamlException syntaxFault(JsonProcessingException e, String text) {
    if (text.indexOf(NO_BREAK_SPACE) >= 0
        && e.getCause() instanceof MarkedYAMLException marked
        && marked.getProblemMark() != null) {
      YamlException suspect =
          YamlException.at(
              text,
              text.indexOf(NO_BREAK_SPACE),
              "a no-break space stands here; YAML needs an ordinary one");
      if (Math.abs(suspect.line() - 1 - marked.getProblemMark().getLine()) <= 1) {
        return suspect;
      }
    }
    if (e.getCause() instanceof MarkedYAMLException marked) {
      String problem = String.valueOf(marked.getProblem());
      if (problem.contains("TAB")) {
        return at(marked.getProblemMark(), "YAML does not allow a tab here; indent with spaces");
      }
      Mark start = marked.getContextMark();
      String context =
          start == null || marked.getContext() == null
              ? ""
              : " (" + marked.getContext() + " from line " + (start.getLine() + 1) + ")";
      return at(marked.getProblemMark(), "this is not valid YAML: " + oneLine(problem) + context);
    }
    if (e.getCause() instanceof ReaderException unreadable) {
      return YamlException.at(
          text,
          Math.max(0, text.indexOf(unreadable.getCodePoint())),
          "YAML does not allow the character 0x" + Integer.toHexString(unreadable.getCodePoint()));
    }
    JsonLocation place = e.getLocation();
    String problem = String.valueOf(e.getOriginalMessage());
    return new YamlException(
        place == null ? 1 : Math.max(1, place.getLineNr()),
        place == null ? 1 : Math.max(1, place.getColumnNr()),
        problem.startsWith("Expected a field name")
            ? "a key must be plain text"
            : "this is not valid YAML: " + oneLine(problem));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
