package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines.Line;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A {@link QuadraticProgram} in CPLEX LP form, as export, Gurobi, CPLEX and HiGHS write it. */
final class CplexLp implements MatrixFormat {
  private static final int INSPECTED_LINES = 4;
  private static final Pattern SENSE = Pattern.compile("(?i)\\s*m(in|ax)(imi[sz]e|imum)?(\\s.*)?");

  /** "Minimum" may be a table's title, but no table goes on like this. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?i)[\\[^]|: *[-+]|: *[\\d.]* *\\pL\\S* *([-+]|$)|[-+] +[\\d.]* *\\pL|^\\s*(subject to|s\\.?t\\.?)\\s*$");

  @Override
  public boolean recognises(MatrixInput input) throws IOException {
    Predicate<String> filled = text -> !text.stripLeading().startsWith("\\");
    List<Line> first = input.lines().preview(1, filled);
    if (first.isEmpty()) {
      // Export writes a comment for each label, and they may outnumber the lines of a preview.
      return !input.lines().preview(1, text -> true).isEmpty();
    }
    return SENSE.matcher(first.get(0).text()).matches()
        && input.lines().preview(INSPECTED_LINES, filled).stream()
            .anyMatch(line -> SYNTAX.matcher(line.text()).find());
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    input.source().note("form", "CPLEX LP");
    return new LpSections(input.source(), input.lines()).read();
  }
}
