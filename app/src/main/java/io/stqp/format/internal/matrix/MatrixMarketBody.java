package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Records;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Reads the banner, the size and the entries of a {@link MatrixMarket} file. */
final class MatrixMarketBody {
  private static final List<String> FIELDS =
      List.of("real", "double", "integer", "unsigned-integer", "pattern");

  private final Source source;
  private final Records records;
  private final boolean coordinate;
  private final boolean pattern;
  private final boolean symmetric;

  MatrixMarketBody(Source source, Lines lines) throws IOException {
    Row banner = Objects.requireNonNull(lines.next()).words();
    this.source = source;
    this.records = new Records(source, lines, "%#");
    word(banner, 1, List.of("matrix"));
    this.coordinate = word(banner, 2, List.of("array", "coordinate")).equals("coordinate");
    this.pattern = word(banner, 3, coordinate ? FIELDS : FIELDS.subList(0, 4)).equals("pattern");
    this.symmetric = word(banner, 4, List.of("general", "symmetric")).equals("symmetric");
    source.note("form", "Matrix Market, " + String.join(" ", banner.cells(2, 5)));
  }

  private String word(Row banner, int position, List<String> allowed) {
    String word = banner.cell(position).toLowerCase(Locale.ROOT);
    if (!allowed.contains(word)) {
      throw source.fault(
          banner.line(),
          "the Matrix Market header has "
              + Source.quote(word)
              + " where it needs "
              + String.join(" or ", allowed));
    }
    return word;
  }

  double[][] read() throws IOException {
    Row size = records.require("the line with the numbers of rows and columns");
    records.expect(
        size, coordinate ? 3 : 2, coordinate ? "'rows columns entries'" : "'rows columns'");
    long height = records.count(size, 0, "the number of rows");
    long width = records.count(size, 1, "the number of columns");
    if (height != width && (symmetric || Math.min(height, width) > 1)) {
      throw source.fault(
          size.line(), "a matrix must be square, but this one is " + height + " x " + width);
    }
    if (coordinate) {
      long entries = records.count(size, 2, "the number of entries");
      source.requireRoom(4.0 * (double) entries, entries + " entries");
      return readCoordinates(source.allocate(height, width), entries);
    }
    double entries = (double) height * (symmetric ? ((double) width + 1) / 2 : (double) width);
    source.requireRoom(2 * entries, "a " + height + " x " + width + " matrix");
    return readArray(source.allocate(height, width), (long) entries);
  }

  /** Entries run down the columns; a symmetric file starts each column at the diagonal. */
  private double[][] readArray(double[][] rows, long entries) throws IOException {
    int i = 0;
    int j = 0;
    long found = 0;
    for (Row row = records.next(); row != null; row = records.next()) {
      for (int word = 0; word < row.size(); word++) {
        requireMoreAllowed(row, found++, entries);
        double value = entry(row, word, i, j);
        rows[i][j] = value;
        if (symmetric) {
          rows[j][i] = value;
        }
        if (++i == rows.length) {
          j++;
          i = symmetric ? j : 0;
        }
      }
    }
    requireAll(found, entries);
    return rows;
  }

  private double[][] readCoordinates(double[][] rows, long entries) throws IOException {
    long found = 0;
    long repeats = 0;
    for (Row row = records.next(); row != null; row = records.next()) {
      requireMoreAllowed(row, found++, entries);
      records.expect(row, pattern ? 2 : 3, pattern ? "'row column'" : "'row column value'");
      int i = records.index(row, 0, rows.length, "row");
      int j = records.index(row, 1, rows[0].length, "column");
      repeats += rows[i][j] != 0 && !pattern ? 1 : 0;
      rows[i][j] = pattern ? 1 : rows[i][j] + entry(row, 2, i, j);
    }
    requireAll(found, entries);
    if (repeats > 0) {
      source.warn("entries at the same position were added up, " + Source.count(repeats, "time"));
    }
    if (symmetric) {
      TriangularForms.merge(source, rows);
    }
    return rows;
  }

  private double entry(Row row, int word, int i, int j) {
    double value = Records.parse(row, word);
    if (!Double.isFinite(value)) {
      String place = "row " + (i + 1) + ", column " + (j + 1);
      throw source.fault(
          row.line(), place + " is " + Source.quote(row.cell(word)) + ", not a finite number");
    }
    return value;
  }

  private void requireMoreAllowed(Row row, long found, long entries) {
    if (found == entries) {
      throw source.fault(row.line(), "there are more than the header's " + entries + " entries");
    }
  }

  private void requireAll(long found, long entries) {
    if (found < entries) {
      throw source.fault("the header claims " + entries + " entries, but the file holds " + found);
    }
  }
}
