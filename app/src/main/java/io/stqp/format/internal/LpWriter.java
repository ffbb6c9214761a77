package io.stqp.format.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.LinearRow;
import io.stqp.problem.Problem;
import io.stqp.problem.TurnoverLimit;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a problem in CPLEX LP form. The variables are x1 to xn, because a label could be a keyword
 * or hold an operator; labels appear in comments only. Under max-holdings and buy-in, the binary
 * variable z1 tells whether x1 is held. Under max-turnover, b1 is at least what is bought of x1.
 */
public final class LpWriter {
  private static final int LINE_LENGTH = 100;

  private final Writer out;
  private final Problem problem;
  private int column;
  private boolean firstTerm;

  private LpWriter(Writer out, Problem problem) {
    this.out = out;
    this.problem = problem;
  }

  /** Writes the objective, the simplex and the problem's constraints. */
  public static void write(Writer out, Problem problem, String title, List<String> labels)
      throws IOException {
    Comments.write(out, '\\', title);
    for (int i = 0; i < problem.dimension(); i++) {
      if (!labels.get(i).equals(Integer.toString(i + 1))) {
        Comments.write(out, '\\', variable(i) + ": " + labels.get(i));
      }
    }
    LpWriter writer = new LpWriter(out, problem);
    writer.writeObjective();
    writer.writeRows();
    writer.writeLinearRows();
    writer.writeTurnoverRows();
    writer.writeSwitchRows();
    writer.writeBounds();
    writer.writeBinaries();
    out.write("End\n");
  }

  /** The format halves the bracket, and lists each pair once: so 2 Q_ii and 4 Q_ij. */
  private void writeObjective() throws IOException {
    out.write("Minimize\n");
    start("obj");
    // Readers number the variables in the order in which they first meet them.
    for (int i = 0; i < problem.dimension(); i++) {
      term(0, variable(i));
    }
    boolean open = false;
    for (int i = 0; i < problem.dimension(); i++) {
      for (int j = i; j < problem.dimension(); j++) {
        double entry = problem.matrix().get(i, j);
        if (entry != 0) {
          if (!open) {
            piece(" + [");
            firstTerm = true;
            open = true;
          }
          term((i == j ? 2 : 4) * entry, variable(i) + (i == j ? " ^2" : " * " + variable(j)));
        }
      }
    }
    out.write(open ? " ] / 2\n" : "\n");
  }

  private void writeRows() throws IOException {
    out.write("Subject To\n");
    start("simplex");
    for (int i = 0; i < problem.dimension(); i++) {
      term(1, variable(i));
    }
    out.write(" = 1\n");
    int number = 0;
    for (Constraints.Group group : problem.constraints().groups()) {
      String name = "group" + ++number;
      Comments.write(out, '\\', name + ": " + group.name());
      if (group.min() > 0) {
        writeGroup(name + "_min", group, " >= " + group.min());
      }
      if (group.max() < 1) {
        writeGroup(name + "_max", group, " <= " + group.max());
      }
    }
  }

  private void writeGroup(String name, Constraints.Group group, String limit) throws IOException {
    start(name);
    for (int member : group.members()) {
      term(1, variable(member));
    }
    out.write(limit + "\n");
  }

  /** A range takes two rows, since readers disagree on how to write it in one. */
  private void writeLinearRows() throws IOException {
    int number = 0;
    for (LinearRow row : problem.constraints().linearRows()) {
      String name = "linear" + ++number;
      Comments.write(out, '\\', name + ": " + row.name());
      if (row.min() == row.max()) {
        writeLinear(name, row, " = " + row.min());
        continue;
      }
      if (Double.isFinite(row.min())) {
        writeLinear(name + "_min", row, " >= " + row.min());
      }
      if (Double.isFinite(row.max())) {
        writeLinear(name + "_max", row, " <= " + row.max());
      }
    }
  }

  private void writeLinear(String name, LinearRow row, String limit) throws IOException {
    start(name);
    for (int i = 0; i < problem.dimension(); i++) {
      if (row.coefficient(i) != 0) {
        term(row.coefficient(i), variable(i));
      }
    }
    if (firstTerm) {
      term(0, variable(0));
    }
    out.write(limit + "\n");
  }

  /** The variables b keep the format's default bounds, 0 and infinity. */
  private void writeTurnoverRows() throws IOException {
    TurnoverLimit turnover = problem.constraints().turnoverLimit().orElse(null);
    if (turnover == null) {
      return;
    }
    double[] current = turnover.current();
    for (int i = 0; i < current.length; i++) {
      if (current[i] > 0) {
        start("current" + (i + 1));
        term(1, variable(i));
        term(-1, bought(i));
        out.write(" <= " + current[i] + "\n");
      }
    }
    start("turnover");
    for (int i = 0; i < current.length; i++) {
      term(1, current[i] > 0 ? bought(i) : variable(i));
    }
    out.write(" <= " + turnover.max() + "\n");
  }

  private void writeSwitchRows() throws IOException {
    Constraints limits = problem.constraints();
    for (int i : switched()) {
      // The cap makes the row as tight as it can be. A cap of 0 would take z out of it.
      writeSwitch("held", i, limits.maxWeight(i) > 0 ? limits.maxWeight(i) : 1, " <= 0");
      if (limits.buyIn(i) > 0) {
        writeSwitch("buyin", i, limits.buyIn(i), " >= 0");
      }
    }
    if (limits.maxHoldings() < problem.dimension()) {
      start("holdings");
      for (int i : switched()) {
        term(1, binary(i));
      }
      out.write(" <= " + limits.maxHoldings() + "\n");
    }
  }

  private void writeSwitch(String name, int index, double size, String limit) throws IOException {
    start(name + (index + 1));
    term(1, variable(index));
    term(-size, binary(index));
    out.write(limit + "\n");
  }

  private void writeBinaries() throws IOException {
    int[] switched = switched();
    if (switched.length > 0) {
      out.write("Binaries\n");
      column = 0;
      for (int i : switched) {
        piece(" " + binary(i));
      }
      out.write('\n');
    }
  }

  /** Returns the weights that need a binary variable. */
  private int[] switched() {
    Constraints limits = problem.constraints();
    return IntStream.range(0, problem.dimension())
        .filter(i -> limits.maxHoldings() < problem.dimension() || limits.buyIn(i) > 0)
        .toArray();
  }

  private void writeBounds() throws IOException {
    out.write("Bounds\n");
    Constraints limits = problem.constraints();
    for (int i = 0; i < problem.dimension(); i++) {
      out.write(" " + limits.minWeight(i) + " <= " + variable(i) + " <= " + limits.maxWeight(i));
      out.write('\n');
    }
  }

  private void start(String name) throws IOException {
    column = 0;
    firstTerm = true;
    piece(" " + name + ":");
  }

  private void term(double coefficient, String variables) throws IOException {
    if (Double.isInfinite(coefficient)) {
      throw new InvalidInputException("the entries are too large for an LP file; scale them down");
    }
    double size = Math.abs(coefficient);
    String sign = coefficient < 0 ? " - " : firstTerm ? " " : " + ";
    piece(
        sign
            + (size == 1 ? "" : size == 0 ? "0 " : NumberOutput.toString(size, true) + " ")
            + variables);
    firstTerm = false;
  }

  private void piece(String text) throws IOException {
    if (column + text.length() > LINE_LENGTH) {
      out.write('\n');
      column = 0;
    }
    out.write(text);
    column += text.length();
  }

  private static String bought(int index) {
    return "b" + (index + 1);
  }

  private static String binary(int index) {
    return "z" + (index + 1);
  }

  private static String variable(int index) {
    return "x" + (index + 1);
  }
}
