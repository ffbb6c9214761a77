package io.stqp.format.internal.matrix;

import io.stqp.format.internal.matrix.LpTokens.Kind;
import io.stqp.format.internal.matrix.QuadraticProgram.ProgramRow;
import io.stqp.format.internal.matrix.QuadraticProgram.Variable;
import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the sections of a {@link CplexLp} file. */
final class LpSections {
  private static final String INFINITY = "inf(inity)?";

  private final Source source;
  private final LpTokens tokens;
  private final QuadraticProgram program;

  LpSections(Source source, Lines lines) throws IOException {
    this.source = source;
    this.tokens = new LpTokens(source, lines);
    this.program = new QuadraticProgram(source);
  }

  RawMatrix read() throws IOException {
    int line = tokens.line();
    String section = tokens.take(Kind.SECTION, "Minimize or Maximize");
    if (!section.startsWith("m")) {
      throw source.fault(line, "expected Minimize or Maximize");
    }
    program.maximises = section.startsWith("max");
    label("");
    program.constant = readTerms(null);
    while (true) {
      line = tokens.line();
      section = tokens.take(Kind.SECTION, tokens.kind() == Kind.END_OF_FILE ? "End" : "+ or -");
      if (section.equals("end")) {
        return fold();
      }
      boolean rows = section.matches("su.*|st\\.?|s\\.t\\.|lazy.*");
      // HiGHS writes the headings of sections that it leaves empty.
      while (tokens.kind() != Kind.SECTION && tokens.kind() != Kind.END_OF_FILE) {
        if (rows) {
          readRow();
        } else if (section.startsWith("bound")) {
          readBound();
        } else if (section.matches("bin.*|gen(erals?)?|int.*")) {
          readInteger(section.startsWith("bin"));
        } else if (section.startsWith("semi")) {
          variable().semiContinuous = true;
        } else {
          throw QuadraticProgram.notStandard(source, line, "it has a section '" + section + "'");
        }
      }
    }
  }

  /** Export numbers the variables, and gives in comments the labels that are no such numbers. */
  private RawMatrix fold() {
    boolean exported =
        program.rows().stream().anyMatch(row -> row.name.equals("simplex"))
            && program.variables().stream()
                .allMatch(v -> v.integer || v.name.equals("x" + (v.index + 1)));
    return program.fold(
        name -> tokens.comment(name).orElse(exported ? name.substring(1) : name),
        row -> tokens.comment(row.replaceFirst("_(min|max)$", "")));
  }

  private String label(String absent) throws IOException {
    return tokens.kind() == Kind.LABEL ? tokens.take(Kind.LABEL, "a name") : absent;
  }

  /** Adds a sum to a row, or to the objective for null, and returns its constant part. */
  private double readTerms(@Nullable ProgramRow row) throws IOException {
    double constant = 0;
    boolean first = tokens.kind() != Kind.SECTION && !tokens.isComparison();
    for (; first || tokens.is('+') || tokens.is('-'); first = false) {
      double sign = sign();
      if (tokens.is('[') && row != null) {
        throw QuadraticProgram.notStandard(
            source, row.line, "the row " + Source.quote(row.name) + " is quadratic");
      }
      if (tokens.accept('[')) {
        readProducts(sign);
        continue;
      }
      boolean scaled = tokens.kind() == Kind.NUMBER;
      double coefficient = scaled ? sign * tokens.takeNumber() : sign;
      if (scaled && tokens.kind() != Kind.NAME) {
        constant += coefficient;
      } else if (row == null) {
        variable().cost += coefficient;
      } else {
        row.add(variable(), coefficient);
      }
    }
    return constant;
  }

  private void readProducts(double outerSign) throws IOException {
    for (boolean first = true; !tokens.accept(']'); first = false) {
      if (!first && !tokens.is('+') && !tokens.is('-')) {
        throw tokens.unexpected("+, - or ]");
      }
      double coefficient = sign() * (tokens.kind() == Kind.NUMBER ? tokens.takeNumber() : 1);
      Variable a = variable();
      boolean product = tokens.accept('*');
      if (!product && !(tokens.accept('^') && tokens.takeNumber() == 2)) {
        throw source.fault(tokens.line(), "a term in brackets must be x ^2 or x * y");
      }
      program.addProduct(a, product ? variable() : a, outerSign * coefficient / 2);
    }
    int line = tokens.line();
    if (!tokens.accept('/') || tokens.takeNumber() != 2) {
      throw source.fault(line, "the objective's quadratic terms must stand in [ ] / 2");
    }
  }

  /** Reads "sum <= b", or "a <= sum <= b". */
  private void readRow() throws IOException {
    int line = tokens.line();
    ProgramRow row = program.addRow(label("R" + (program.rows().size() + 1)), line);
    boolean empty = tokens.isComparison();
    double constant = readTerms(row);
    char comparison = comparison();
    if (!empty && !row.namesVariables) {
      double outer = constant;
      constant = readTerms(row);
      restrict(row, mirror(comparison), outer - constant);
      if (!tokens.isComparison()) {
        return;
      }
      comparison = comparison();
    }
    restrict(row, comparison, value() - constant);
  }

  private static void restrict(ProgramRow row, char comparison, double value) {
    row.lower = comparison == '<' ? row.lower : Math.max(row.lower, value);
    row.upper = comparison == '>' ? row.upper : Math.min(row.upper, value);
  }

  /** Reads "x free", "x <= b", "a <= x" or "a <= x <= b". */
  private void readBound() throws IOException {
    boolean infinite = tokens.acceptName(INFINITY);
    boolean leading = infinite || tokens.kind() != Kind.NAME;
    double outer = infinite ? Double.POSITIVE_INFINITY : leading ? value() : 0;
    char comparison = leading ? mirror(comparison()) : '=';
    Variable variable = variable();
    if (leading) {
      bound(variable, comparison, outer);
    }
    if (!leading && tokens.acceptName("free")) {
      variable.lower = Double.NEGATIVE_INFINITY;
      variable.upper = Double.POSITIVE_INFINITY;
    } else if (!leading || tokens.isComparison()) {
      bound(variable, comparison(), value());
    }
  }

  private void readInteger(boolean binary) throws IOException {
    Variable variable = variable();
    variable.integer = true;
    if (binary) {
      variable.lower = Math.max(0, variable.lower);
      variable.upper = Math.min(1, variable.upper);
    }
  }

  private static void bound(Variable variable, char comparison, double value) {
    variable.lower = comparison == '<' ? variable.lower : value;
    variable.upper = comparison == '>' ? variable.upper : value;
  }

  private static char mirror(char comparison) {
    return comparison == '<' ? '>' : comparison == '>' ? '<' : '=';
  }

  private char comparison() throws IOException {
    if (!tokens.isComparison()) {
      throw tokens.unexpected("<=, >= or =");
    }
    return tokens.take(Kind.SYMBOL, "a comparison").charAt(0);
  }

  private double value() throws IOException {
    double sign = sign();
    double size = tokens.acceptName(INFINITY) ? Double.POSITIVE_INFINITY : tokens.takeNumber();
    return QuadraticProgram.bound(sign * size + 0);
  }

  private double sign() throws IOException {
    double sign = 1;
    while (tokens.is('+') || tokens.is('-')) {
      program.countTerm(tokens.line());
      sign = tokens.take(Kind.SYMBOL, "a sign").equals("-") ? -sign : sign;
    }
    return sign;
  }

  private Variable variable() throws IOException {
    return program.variable(tokens.take(Kind.NAME, "a variable"));
  }
}
