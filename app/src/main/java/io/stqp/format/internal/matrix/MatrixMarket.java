package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines.Line;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** NIST's Matrix Market exchange format, dense or sparse, with real entries. */
final class MatrixMarket implements MatrixFormat {
  private static final Pattern BANNER = Pattern.compile("(?i)\\s*%%?MatrixMarket");

  @Override
  public boolean recognises(MatrixInput input) throws IOException {
    List<Line> first = input.lines().preview(1, text -> true);
    return !first.isEmpty() && BANNER.matcher(first.get(0).text()).lookingAt();
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    return new RawMatrix(new MatrixMarketBody(input.source(), input.lines()).read());
  }
}
