package io.stqp.format.internal.matrix;

import io.stqp.format.internal.matrix.QuadraticProgram.ProgramRow;
import io.stqp.format.internal.matrix.QuadraticProgram.Variable;
import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Records;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the sections of an {@link Mps} file, whose objective is k + c'x + ½x'Hx. */
final class MpsSections {
  private static final Set<String> SECTIONS =
      Set.of(
          "NAME",
          "OBJSENSE",
          "OBJSENS",
          "OBJNAME",
          "ROWS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "QUADOBJ",
          "QSECTION",
          "QMATRIX");
  private static final Set<String> OTHER_SECTIONS =
      Set.of(
          "QCMATRIX", "CSECTION", "SOS", "INDICATORS", "GENCONS", "PWLOBJ", "LAZYCONS", "USERCUTS");

  private final Source source;
  private final Records records;
  private final QuadraticProgram program;
  private final Map<String, ProgramRow> rows = new HashMap<>();
  private final Map<String, String> senses = new HashMap<>();
  private final Map<String, Double> rightSides = new HashMap<>();
  private final Map<String, Double> ranges = new HashMap<>();
  private final Map<String, String> firstVectors = new HashMap<>();
  private final Set<String> otherVectors = new LinkedHashSet<>();
  private String objective = "";
  private boolean bothTriangles;
  private boolean integers;
  private double @Nullable [][] hessian;

  MpsSections(Source source, Lines lines) {
    this.source = source;
    this.records = new Records(source, lines, "*");
    this.program = new QuadraticProgram(source);
  }

  RawMatrix read() throws IOException {
    String section = "NAME";
    while (true) {
      Row row = records.require("ENDATA");
      program.countTerm(row.line());
      boolean flush = row.start(0) == 0;
      String first = flush || row.size() == 1 ? row.cell(0).toUpperCase(Locale.ROOT) : "";
      row = withoutComment(row);
      if (first.equals("ENDATA")) {
        return finish();
      }
      boolean named = first.equals("NAME") && senses.isEmpty();
      boolean heading = flush && (row.size() <= 2 || named);
      if (heading && SECTIONS.contains(first)) {
        section = first;
        start(section, row);
      } else if (heading && OTHER_SECTIONS.contains(first)) {
        throw notStandard(row, "it has a section " + first);
      } else if (row.size() > 0) {
        readData(section, row);
      }
    }
  }

  /** A dollar sign starts a comment where a word begins with it, unless that word is a name. */
  private Row withoutComment(Row row) {
    for (int word = 0; word < row.size(); word++) {
      if (!row.isEmpty(word) && row.text().charAt(row.start(word)) == '$') {
        String text = row.cell(word);
        boolean name = senses.containsKey(text) || program.find(text) != null;
        if (!name && (word > 1 || text.length() == 1)) {
          return Row.of(row.line(), row.cells(0, word), null);
        }
      }
    }
    return row;
  }

  private void start(String section, Row row) {
    bothTriangles |= section.equals("QMATRIX");
    if (row.size() == 2 && section.startsWith("OBJ")) {
      readData(section, Row.of(row.line(), row.cells(1, 2), null));
    } else if (row.size() == 2 && section.equals("QSECTION") && !row.cell(1).equals(objective)) {
      throw notStandard(row, "the row " + Source.quote(row.cell(1)) + " is quadratic");
    }
  }

  private void readData(String section, Row row) {
    switch (section) {
      case "NAME" -> throw source.fault(row.line(), "expected ROWS after the name");
      case "OBJSENSE", "OBJSENS" -> readSense(row);
      case "OBJNAME" -> readObjectiveName(row);
      case "ROWS" -> readRow(row);
      case "COLUMNS" -> readColumn(row);
      case "RHS" -> readVector(section, row, rightSides);
      case "RANGES" -> readVector(section, row, ranges);
      case "BOUNDS" -> readBound(row);
      default -> readQuadratic(row);
    }
  }

  private void readSense(Row row) {
    String sense = row.cell(0).toUpperCase(Locale.ROOT);
    if (!sense.startsWith("MAX") && !sense.startsWith("MIN")) {
      throw source.fault(row.line(), "OBJSENSE is MIN or MAX, not " + Source.quote(row.cell(0)));
    }
    program.maximises = sense.startsWith("MAX");
  }

  private void readObjectiveName(Row row) {
    if (!senses.isEmpty()) {
      throw source.fault(row.line(), "OBJNAME must come before ROWS");
    }
    objective = row.cell(0);
  }

  private void readRow(Row row) {
    records.expect(row, 2, "'type name'");
    String sense = row.cell(0).toUpperCase(Locale.ROOT);
    String name = row.cell(1);
    if (!sense.matches("[NELG]") || senses.put(name, sense) != null) {
      throw source.fault(row.line(), "a row needs the type N, E, L or G and a name of its own");
    }
    if (!sense.equals("N")) {
      rows.put(name, program.addRow(name, row.line()));
    } else if (objective.isEmpty()) {
      objective = name;
    } else if (!objective.equals(name)) {
      source.note("left out", "the free row " + Source.quote(name));
    }
  }

  private void readColumn(Row row) {
    if (row.cell(1).equals("'MARKER'")) {
      records.expect(row, 3, "'name 'MARKER' 'INTORG'', or the same with 'INTEND'");
      integers = row.cell(2).contains("INTORG");
      return;
    }
    if (hessian != null) {
      throw source.fault(row.line(), "COLUMNS must come before the quadratic terms");
    }
    records.expect(row, row.size() > 3 ? 5 : 3, "'column row value', without spaces in names");
    Variable variable = program.variable(row.cell(0));
    variable.integer |= integers;
    for (int word = 1; word < row.size(); word += 2) {
      double value = coefficient(row, word);
      variable.cost += row.cell(word).equals(objective) ? value : 0;
      ProgramRow constraint = rows.get(row.cell(word));
      if (constraint != null) {
        constraint.add(variable, value);
      }
    }
  }

  /** The name of the vector is optional. */
  private void readVector(String section, Row row, Map<String, Double> values) {
    int first = row.size() % 2;
    if (first == 0 || isFirstVector(section, row.cell(0))) {
      for (int word = first; word < row.size(); word += 2) {
        values.put(row.cell(word), coefficient(row, word));
      }
    }
  }

  private boolean isFirstVector(String section, String name) {
    boolean first = firstVectors.computeIfAbsent(section, key -> name).equals(name);
    if (!first && otherVectors.add(section)) {
      source.warn(section + " has several vectors, and only the first counts");
    }
    return first;
  }

  private double coefficient(Row row, int word) {
    if (!senses.containsKey(row.cell(word))) {
      throw source.fault(row.line(), "ROWS does not list " + Source.quote(row.cell(word)));
    }
    return records.number(row, word + 1);
  }

  private void readBound(Row row) {
    String type = row.cell(0).toUpperCase(Locale.ROOT);
    if (!type.matches("UP|LO|FX|PL|MI|FR|BV|UI|LI|SC")) {
      throw notStandard(row, "it has a bound of the type " + Source.quote(type));
    }
    boolean valued = type.matches("UP|LO|FX|UI|LI|SC");
    int column = Math.min(2, row.size() - (valued ? 2 : 1));
    if (column < 1 || row.size() > 4) {
      records.expect(row, 4, "'type name column value'");
    }
    if (column == 2 && !isFirstVector("BOUNDS", row.cell(1))) {
      return;
    }
    Variable variable = variable(row, column);
    double value = valued ? boundValue(row, column + 1) : Double.POSITIVE_INFINITY;
    if (type.matches("LO|FX|MI|FR|LI")) {
      variable.lower = valued ? value : Double.NEGATIVE_INFINITY;
    }
    if (type.matches("UP|FX|PL|FR|UI|SC")) {
      variable.upper = value;
    }
    if (type.equals("BV")) {
      variable.lower = 0;
      variable.upper = 1;
    }
    if (type.equals("SC") && value == 0) {
      throw source.fault(row.line(), "solvers disagree on an SC bound of 0; give the cap, or 1");
    }
    variable.integer |= type.matches("BV|UI|LI");
    variable.semiContinuous |= type.equals("SC");
  }

  private double boundValue(Row row, int word) {
    if (row.cell(word).matches("(?i)[-+]?inf(inity)?")) {
      return row.cell(word).startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return QuadraticProgram.bound(records.number(row, word));
  }

  private void readQuadratic(Row row) {
    records.expect(row, row.size() > 3 ? 5 : 3, "'column column value'");
    if (hessian == null) {
      int n = program.variables().size();
      hessian = source.allocate(n, n);
    }
    for (int word = 1; word < row.size(); word += 2) {
      hessian[variable(row, 0).index][variable(row, word).index] += records.number(row, word + 1);
    }
  }

  private Variable variable(Row row, int word) {
    Variable variable = program.find(row.cell(word));
    if (variable == null) {
      throw source.fault(row.line(), "COLUMNS does not list " + Source.quote(row.cell(word)));
    }
    return variable;
  }

  private RawMatrix finish() {
    if (!objective.isEmpty() && !"N".equals(senses.get(objective))) {
      throw source.fault("OBJNAME names " + Source.quote(objective) + ", which is no N row");
    }
    program.constant = 0 - rightSides.getOrDefault(objective, 0.0);
    rows.values().forEach(this::setRange);
    if (hessian != null) {
      handOver(hessian);
      hessian = null;
    }
    return program.fold(name -> name, name -> Optional.empty());
  }

  /** A range R widens an L row downwards, a G row upwards, and an E row by the sign of R. */
  private void setRange(ProgramRow row) {
    String sense = senses.getOrDefault(row.name, "");
    double side = QuadraticProgram.bound(rightSides.getOrDefault(row.name, 0.0));
    double range = ranges.getOrDefault(row.name, sense.equals("E") ? 0 : Double.POSITIVE_INFINITY);
    boolean down = sense.equals("L") || (sense.equals("E") && range < 0);
    double other = Double.isInfinite(range) ? 0 : side;
    row.lower = down ? other - Math.abs(range) : side;
    row.upper = down ? side : other + Math.abs(range);
  }

  private void handOver(double[][] h) {
    if (bothTriangles) {
      Asymmetry.describe(h).ifPresent(source::warn);
    } else {
      TriangularForms.merge(source, h);
    }
    for (Variable variable : program.variables()) {
      int i = variable.index;
      for (int j = 0; j <= i; j++) {
        h[i][j] = (h[i][j] + h[j][i]) / 4;
      }
      variable.products = h[i];
    }
  }

  private InvalidInputException notStandard(Row row, String reason) {
    return QuadraticProgram.notStandard(source, row.line(), reason);
  }
}
