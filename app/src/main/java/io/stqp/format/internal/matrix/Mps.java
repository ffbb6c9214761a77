package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Lines.Line;
import io.stqp.format.internal.text.Records;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads an MPS or QPS file that minimises k + c'x + ½x'Hx over the simplex. There the objective
 * equals x'Qx with Q = kE + ½(ce' + ec') + ½H.
 */
public final class Mps {
  private static final Set<String> SECTIONS =
      Set.of(
          "NAME",
          "OBJSENSE",
          "ROWS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "QUADOBJ",
          "QSECTION",
          "QMATRIX");

  private final Source source;
  private final Records records;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Set<String> freeRows = new HashSet<>();
  private String objectiveRow = "";
  private String sumRow = "";
  private double total;
  private double constant;
  private boolean maximises;
  private boolean bothTriangles;
  private double @Nullable [][] hessian;

  private static final class Variable {
    final int index;
    double cost;
    double share;

    Variable(int index) {
      this.index = index;
    }
  }

  private Mps(Source source, Lines lines) {
    this.source = source;
    this.records = new Records(source, lines, "*");
  }

  public static boolean recognises(Lines lines) throws IOException {
    for (Line line : lines.preview(6, text -> !text.startsWith("*"))) {
      if (line.text().strip().equals("ROWS")) {
        return true;
      }
    }
    return false;
  }

  public static RawMatrix read(Source source, Lines lines) throws IOException {
    return new Mps(source, lines).read();
  }

  private RawMatrix read() throws IOException {
    String section = "NAME";
    while (true) {
      Row row = records.require("ENDATA");
      String first = row.cell(0);
      if (first.equals("ENDATA")) {
        return new RawMatrix(fold(), new ArrayList<>(variables.keySet()));
      }
      boolean flush = row.start(0) == 0;
      if (flush && SECTIONS.contains(first) && (row.size() <= 2 || first.equals("NAME"))) {
        section = first;
        maximises |= section.equals("OBJSENSE") && row.cell(1).startsWith("MAX");
        bothTriangles |= section.equals("QMATRIX");
        if (section.equals("QSECTION") && row.size() == 2 && !row.cell(1).equals(objectiveRow)) {
          throw notStandard(row, "a constraint is quadratic");
        }
      } else if (flush
          && (first.equals("QCMATRIX") || first.equals("SOS") || first.equals("INDICATORS"))) {
        throw notStandard(row, "it has a section " + first);
      } else {
        readData(section, row);
      }
    }
  }

  private void readData(String section, Row row) {
    switch (section) {
      case "NAME" -> throw source.fault(row.line(), "expected ROWS after the name");
      case "OBJSENSE" -> maximises = row.cell(0).startsWith("MAX");
      case "ROWS" -> readRow(row);
      case "COLUMNS" -> readColumn(row);
      case "RHS" -> readRightSide(row);
      case "RANGES" -> throw notStandard(row, "a constraint has a range");
      case "BOUNDS" -> readBound(row);
      default -> readQuadratic(row);
    }
  }

  private void readRow(Row row) {
    records.expect(row, 2, "'type name'");
    if (row.cell(0).equals("N")) {
      objectiveRow = objectiveRow.isEmpty() ? row.cell(1) : objectiveRow;
      freeRows.add(row.cell(1));
    } else if (row.cell(0).equals("E") && sumRow.isEmpty()) {
      sumRow = row.cell(1);
    } else {
      throw notStandard(row, Source.quote(row.cell(1)) + " is a constraint other than the sum");
    }
  }

  private void readColumn(Row row) {
    if (row.cell(1).equals("'MARKER'")) {
      throw notStandard(row, "it has integer variables");
    }
    if (hessian != null) {
      throw source.fault(row.line(), "COLUMNS must come before the quadratic terms");
    }
    records.expect(row, row.size() > 3 ? 5 : 3, "'column row value', without spaces in names");
    Variable variable = variables.get(row.cell(0));
    if (variable == null) {
      variable = new Variable(variables.size());
      variables.put(row.cell(0), variable);
      if (variables.size() % 1000 == 0) {
        source.requireHeap(variables.size(), variables.size());
      }
    }
    for (int word = 1; word < row.size(); word += 2) {
      double value = coefficient(row, word);
      variable.cost += row.cell(word).equals(objectiveRow) ? value : 0;
      variable.share += row.cell(word).equals(sumRow) ? value : 0;
    }
  }

  private void readRightSide(Row row) {
    // The name of the vector is optional.
    for (int word = row.size() % 2; word < row.size(); word += 2) {
      double value = coefficient(row, word);
      constant = row.cell(word).equals(objectiveRow) ? -value : constant;
      total = row.cell(word).equals(sumRow) ? value : total;
    }
  }

  private double coefficient(Row row, int word) {
    if (!row.cell(word).equals(sumRow) && !freeRows.contains(row.cell(word))) {
      throw source.fault(row.line(), "ROWS does not list " + Source.quote(row.cell(word)));
    }
    return records.number(row, word + 1);
  }

  private void readBound(Row row) {
    int last = row.size() - 1;
    boolean idle =
        switch (row.cell(0)) {
          case "PL" -> true;
          case "LO" -> records.number(row, last) == 0;
          case "UP" ->
              row.cell(last).matches("(?i)\\+?inf(inity)?") || records.number(row, last) >= 1;
          default -> false;
        };
    if (!idle) {
      throw notStandard(row, "this bound differs from x >= 0");
    }
  }

  private void readQuadratic(Row row) {
    records.expect(row, 3, "'column column value'");
    hessian()[index(row, 0)][index(row, 1)] += records.number(row, 2);
  }

  private int index(Row row, int word) {
    Variable variable = variables.get(row.cell(word));
    if (variable == null) {
      throw source.fault(row.line(), "COLUMNS does not list " + Source.quote(row.cell(word)));
    }
    return variable.index;
  }

  private double[][] hessian() {
    if (hessian == null) {
      hessian = source.allocate(variables.size(), variables.size());
    }
    return hessian;
  }

  private double[][] fold() {
    List<Variable> columns = List.copyOf(variables.values());
    if (total == 0 || columns.stream().anyMatch(variable -> variable.share != total)) {
      throw source.fault(
          "this is not a standard quadratic program: no constraint makes all variables sum to 1");
    }
    double[][] rows = hessian();
    if (!bothTriangles) {
      MatrixMarket.mergeTriangles(source, rows);
    }
    double sign = maximises ? -1 : 1;
    for (Variable a : columns) {
      for (Variable b : columns) {
        rows[a.index][b.index] = sign * (constant + (a.cost + b.cost + rows[a.index][b.index]) / 2);
      }
    }
    if (maximises) {
      source.warn("the file maximises; its negative is minimised, so values have the other sign");
    }
    return rows;
  }

  private InvalidInputException notStandard(Row row, String reason) {
    return source.fault(row.line(), "this is not a standard quadratic program: " + reason);
  }
}
