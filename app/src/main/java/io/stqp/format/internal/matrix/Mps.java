package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines.Line;
import java.io.IOException;
import java.util.List;

/** An MPS or QPS file, fixed or free, that states a {@link QuadraticProgram}. */
final class Mps implements MatrixFormat {
  /** NAME, OBJSENSE and OBJNAME take five lines at most. */
  private static final int LINES_TO_ROWS = 6;

  @Override
  public boolean recognises(MatrixInput input) throws IOException {
    List<Line> start = input.lines().preview(LINES_TO_ROWS + 1, text -> !text.startsWith("*"));
    for (int k = 0; k + 1 < start.size(); k++) {
      String text = start.get(k).text().strip();
      if (text.equals("ROWS")
          || (text.equalsIgnoreCase("ROWS")
              && start.get(k + 1).text().matches("(?i)\\s*[NELG]\\s+\\S+\\s*"))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    input.source().note("form", "MPS");
    return new MpsSections(input.source(), input.lines()).read();
  }
}
