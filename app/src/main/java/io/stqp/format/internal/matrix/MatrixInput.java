package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** A source and what is wanted of it. The text formats share its lines, so each can look ahead. */
final class MatrixInput {
  private final Source source;
  private final Purpose purpose;
  private @Nullable Lines lines;

  MatrixInput(Source source, Purpose purpose) {
    this.source = source;
    this.purpose = purpose;
  }

  Source source() {
    return source;
  }

  Purpose purpose() {
    return purpose;
  }

  /** Returns the lines, and refuses content that is no text. */
  Lines lines() {
    if (lines == null) {
      lines = new Lines(source);
    }
    return lines;
  }
}
