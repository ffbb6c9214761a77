package io.stqp.scenario.internal.yaml;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;

/** Jackson's YAML parser, showing the event behind each token: only that has anchors and tags. */
final class EventParser extends YAMLParser {
  private EventParser(IOContext context, int features, LoaderOptions options, Reader reader) {
    super(context, features, 0, options, null, reader);
  }

  static EventParser of(Reader text) throws IOException {
    return (EventParser) new Factory().createParser(text);
  }

  Event event() {
    return _lastEvent;
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1L;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      LoaderOptions options = new LoaderOptions();
      // The size of the file is bounded before it is read, and more generously.
      options.setCodePointLimit(Integer.MAX_VALUE);
      return new EventParser(context, _parserFeatures, options, reader);
    }
  }
}
