package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.List;

/** Finds the format of a source from its content, and reads it. */
public final class MatrixFormats {
  /**
   * The first that recognises a source reads it. Binary forms come before text, and those that read
   * text as one stream come before any that looks at lines.
   */
  private static final List<MatrixFormat> FORMATS =
      List.of(
          new Npy(),
          new Npz(),
          new MatFile(),
          new SheetTable(),
          new JsonObject(),
          new BracketedText(),
          new MatrixMarket(),
          new Dimacs(),
          new Mps(),
          new CplexLp(),
          new DelimitedText());

  private MatrixFormats() {}

  /** Reads a source. A vector comes as one row or one column. */
  public static RawMatrix read(Source source, Purpose purpose) throws IOException {
    MatrixInput input = new MatrixInput(source, purpose);

    for (MatrixFormat format : FORMATS) {
      if (format.recognises(input)) {
        return format.read(input);
      }
    }
    throw new IllegalStateException("the last format takes any text");
  }
}
