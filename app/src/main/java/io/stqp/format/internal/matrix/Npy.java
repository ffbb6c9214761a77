package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.io.IOException;

/** NumPy's .npy file, which is one array. */
final class Npy implements MatrixFormat {
  @Override
  public boolean recognises(MatrixInput input) {
    return input.source().startsWith(NpyArray.MAGIC);
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    source.note("form", "NumPy .npy");
    NpyArray array = new NpyArray(source, source.bytes());
    source.requireRoom(array.size(), "a " + array.height() + " x " + array.width() + " matrix");
    return new RawMatrix(array.read());
  }
}
