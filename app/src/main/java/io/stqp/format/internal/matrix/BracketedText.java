package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Arrays in brackets, as NumPy, MATLAB, Julia, Mathematica and JSON write them, alone or assigned
 * to names. Nothing is evaluated, so a file that computes with its arrays is refused. It is read as
 * a stream, since JSON puts a whole matrix on one line.
 */
final class BracketedText implements MatrixFormat {
  private static final String ASSIGNMENT = "(?:(?:const |let |var )?([\\w.]+) *:?= *)?";

  /** What may stand before the bracket. A function such as diag would change the array. */
  private static final String OPENING =
      "\\s*"
          + ASSIGNMENT
          + "(?:(?:\\w+\\.)*(?:(?:as)?array|[mM]atrix|mat|tensor)\\( *|(?:Float|Int)\\d+)?";

  /** Brackets before a number are a label in a table, as when R prints a row after "[1,]". */
  private static final Pattern START =
      Pattern.compile(
          "(?m)^(?! *\\[[^\\[\\]\\n]*[\\])][,;\\t ]+[-.\\d])[ \\t]*"
              + ASSIGNMENT
              + "(?:[\\w.]+\\( *|(?:Float|Int)\\d+|(?<== ?)[^\\[\\n]*)?(?:\\[|\\{\\s*\\{)"
              + "(?:[\\s\\[{]|\\.{3}|[%#].*)*+(?:[-+]?\\.?\\d|-?(?i:nan|inf|true|false|null)\\b)");

  private static final Pattern TABLE_ROW =
      Pattern.compile("(?m)^[^\\[{=%#\\n]*\\d[,;\\t ]+[-.\\d]");
  private static final Pattern BEFORE = Pattern.compile(OPENING);
  private static final Pattern AFTER =
      Pattern.compile("\\.?'?(?:\\s*, *(?:dtype *= *)?[\\w.'\"<]+)?[\\s)]*[;,]?\\s*");
  private static final Pattern HARMLESS_LINE =
      Pattern.compile(
          "[\\s);]*+|(?:import|from|using|clear|clc|close|format|dtype)\\b.*|```\\w*|,? *dtype.*"
              + "|[\\w.]+ *= *(?:[-+.\\deE]+;?|[\\w.]+\\()?|[\\p{L}\\s:,.]+");

  private static final int MAX_STATEMENT = 10_000;

  @Override
  public boolean recognises(MatrixInput input) {
    String head = head(input.source());
    Matcher start = START.matcher(head);
    return start.find()
        && !TABLE_ROW.matcher(head).region(0, start.start()).find()
        && !head.substring(0, start.start()).matches("(?is)(.*\\n)?\\s*(m(in|ax)\\w*\\s|\\\\).*");
  }

  /** Returns the first characters in any encoding that has ASCII's, without a byte-order mark. */
  static String head(Source source) {
    return source
        .head()
        .replace("\0", "")
        .replaceFirst("^[\\xef\\xbb\\xbf\\xfe\\xff]+", "")
        .replace('\r', '\n');
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    source.note("form", "bracketed text");
    BracketScanner text = new BracketScanner(source);
    ArrayChoice choice = new ArrayChoice(input);
    List<double[]> rows = List.of();
    String name = "";
    int arrays = 0;
    boolean afterArray = false;
    while (!text.atEnd()) {
      String statement = text.statement(MAX_STATEMENT);
      Matcher after = AFTER.matcher(statement);
      String rest = afterArray && after.lookingAt() ? statement.substring(after.end()) : statement;
      Matcher before = BEFORE.matcher(rest);
      boolean opens = text.atBracket();
      boolean known =
          opens
              ? before.matches() && !(afterArray && before.group(1) == null)
              : rest.isEmpty() || (!afterArray && HARMLESS_LINE.matcher(rest.strip()).matches());
      if (!known) {
        throw source.fault(
            text.line(),
            Source.quote(statement.strip() + (opens ? "[" : ""))
                + " is not understood; a file of arrays in brackets may assign them, but not compute");
      }
      afterArray = opens;
      if (opens) {
        if (arrays++ > 0) {
          offer(source, choice, name, rows);
        }
        name = before.group(1) == null ? Integer.toString(arrays) : before.group(1);
        rows = text.array(input.purpose() == Purpose.VECTOR);
      }
    }
    if (arrays == 1) {
      return rectangle(source, rows);
    }
    if (arrays > 1) {
      offer(source, choice, name, rows);
    }
    return choice.chosen();
  }

  static void offer(Source source, ArrayChoice choice, String name, List<double[]> rows)
      throws IOException {
    int width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
    choice.offer(name, rows.size(), width, () -> rectangle(source, rows));
  }

  private static RawMatrix rectangle(Source source, List<double[]> rows) {
    if (rows.isEmpty() || rows.get(0).length == 0) {
      throw source.fault("the array has no entries");
    }
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).length != rows.get(0).length) {
        throw source.fault(
            "row "
                + (i + 1)
                + " has "
                + Source.count(rows.get(i).length, "number")
                + ", but row 1 has "
                + rows.get(0).length);
      }
    }
    return new RawMatrix(rows.toArray(double[][]::new));
  }
}
