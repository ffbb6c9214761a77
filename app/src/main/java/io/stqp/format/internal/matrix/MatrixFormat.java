package io.stqp.format.internal.matrix;

import java.io.IOException;

/** One form of file. {@link MatrixFormats} lists them all. */
interface MatrixFormat {
  /** Tells from the start of the content whether it has this form, without consuming any. */
  boolean recognises(MatrixInput input) throws IOException;

  /** Reads the content, and notes its form and each choice made on the source. */
  RawMatrix read(MatrixInput input) throws IOException;
}
