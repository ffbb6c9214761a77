package io.stqp.scenario.internal.yaml;

import io.stqp.problem.SymmetricMatrix;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Writes plain data as YAML: maps, lists, strings, numbers, booleans, paths, {@link UntypedText},
 * {@code double[]} and {@link SymmetricMatrix}. NaN is written as null.
 */
public final class YamlWriter {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private final Resolver resolver = new Resolver();
  private final Emitter emitter;
  private final PathSpelling paths;

  private YamlWriter(Emitter emitter, PathSpelling paths) {
    this.emitter = emitter;
    this.paths = paths;
  }

  public static String write(Map<?, ?> document, PathSpelling paths) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter text = new StringWriter();
    Emitter emitter = new Emitter(text, options);
    try {
      emitter.emit(new StreamStartEvent(null, null));
      emitter.emit(new DocumentStartEvent(null, null, false, null, null));
      new YamlWriter(emitter, paths).value(document);
      emitter.emit(new DocumentEndEvent(null, null, false));
      emitter.emit(new StreamEndEvent(null, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void value(Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      mapping(map);
    } else if (value instanceof List<?> list) {
      sequence(list);
    } else if (value instanceof double[] numbers) {
      sequence(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof SymmetricMatrix matrix) {
      sequence(Arrays.asList(matrix.toArray()));
    } else if (value instanceof Path path) {
      text(paths.of(path));
    } else if (value instanceof UntypedText untyped) {
      untyped(untyped.text());
    } else if (value instanceof String text) {
      text(text);
    } else if (value instanceof Double number) {
      scalar(number.isNaN() ? "null" : UntypedText.of(number).text(), true);
    } else {
      scalar(value.toString(), true);
    }
  }

  private void mapping(Map<?, ?> map) throws IOException {
    emitter.emit(new MappingStartEvent(null, null, true, null, null, style(map.values())));
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      value(entry.getKey());
      value(entry.getValue());
    }
    emitter.emit(new MappingEndEvent(null, null));
  }

  private void sequence(List<?> items) throws IOException {
    emitter.emit(new SequenceStartEvent(null, null, true, null, null, style(items)));
    for (Object item : items) {
      value(item);
    }
    emitter.emit(new SequenceEndEvent(null, null));
  }

  /** A map or a list of single values goes on one line. */
  private static DumperOptions.FlowStyle style(Collection<?> values) {
    return values.stream().anyMatch(YamlWriter::isNested)
        ? DumperOptions.FlowStyle.BLOCK
        : DumperOptions.FlowStyle.FLOW;
  }

  private static boolean isNested(Object value) {
    return value instanceof Map
        || value instanceof List
        || value instanceof double[]
        || value instanceof SymmetricMatrix;
  }

  /** In a document for another folder, a text that names a file must go on naming it. */
  private void untyped(String text) throws IOException {
    Optional<String> path = paths.ofText(text);
    if (path.isPresent()) {
      text(path.get());
    } else {
      scalar(text, true);
    }
  }

  /** Quotes a text that other programs would take for a number, a switch or a date. */
  private void text(String text) throws IOException {
    scalar(text, resolver.resolve(NodeId.scalar, text, true).equals(Tag.STR));
  }

  private void scalar(String text, boolean mayBePlain) throws IOException {
    // In any other style, a reader would fold or change a line break.
    DumperOptions.ScalarStyle style =
        LINE_BREAK.matcher(text).find()
            ? DumperOptions.ScalarStyle.DOUBLE_QUOTED
            : DumperOptions.ScalarStyle.PLAIN;
    ImplicitTuple untagged = new ImplicitTuple(mayBePlain, true);
    emitter.emit(new ScalarEvent(null, null, untagged, text, null, null, style));
  }
}
