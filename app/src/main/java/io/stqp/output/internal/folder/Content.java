package io.stqp.output.internal.folder;

import java.io.IOException;
import java.io.Writer;

/** The text of a file. */
@FunctionalInterface
public interface Content {
  /** Writes the text. */
  void writeTo(Writer out) throws IOException;
}
