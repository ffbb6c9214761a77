package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells an edge list from a matrix, and finds its columns.
 *
 * @param top the number of rows above the edges, which are titles or a header
 * @param weight the column of the weights, or -1
 * @param named whether a header says that the table lists edges
 */
record EdgeListLayout(int top, int from, int to, int weight, boolean named) {
  private static final String END = "(node|vertex|name|id)?[ _.]?";
  private static final Pattern FROM =
      Pattern.compile("(?i)(source|src|from|tail)[ _.]?" + END + "(id)?|(node|vertex)[ _.]?[1a]");
  private static final Pattern TO =
      Pattern.compile(
          "(?i)(target|dst|dest|destination|to|head)[ _.]?"
              + END
              + "(id)?|(node|vertex)[ _.]?[2b]");
  private static final Pattern WEIGHT = Pattern.compile("(?i)weights?|similarity");
  private static final int MAX_TITLES = 5;

  /** Three columns may as well be a sparse matrix, so only a caller who takes graphs guesses. */
  static boolean isPossible(MatrixInput input) {
    return input.purpose() != Purpose.VECTOR
        && !input.source().request().is(ReadSetting.GRAPH, "matrix");
  }

  /**
   * Tells whether a table that starts with these rows is to be read as an edge list.
   *
   * @throws io.stqp.problem.InvalidInputException if it may be either
   */
  static boolean fits(MatrixInput input, List<Row> rows) {
    Source source = input.source();
    if (!isPossible(input) || rows.isEmpty()) {
      return false;
    }
    if (source.request().is(ReadSetting.GRAPH, "edge-list")) {
      return true;
    }
    EdgeListLayout layout = of(source, rows);
    List<Row> body = rows.subList(layout.top, rows.size());
    if (!layout.named && !layout.holdsEdges(body)) {
      return false;
    }
    boolean square = !layout.named && layout.isShapedAsMatrix(body);
    if (input.purpose() == Purpose.MATRIX) {
      if (!layout.named) {
        return false;
      }
      throw source.fault(
          "the header is that of an edge list, but a matrix is needed; "
              + "to take the graph as the matrix E - A, "
              + ReadSetting.GRAPH.remedy("edge-list, and otherwise to matrix"));
    }
    if (square && layout.isSimple(body)) {
      throw source.fault(
          "the table may be an edge list or a square matrix; " + ReadSetting.GRAPH.remedy());
    }
    return !square;
  }

  static EdgeListLayout of(Source source, List<Row> rows) {
    boolean denied = source.request().is(ReadSetting.HEADER, "false");
    for (int k = 0; !denied && k < Math.min(rows.size(), MAX_TITLES); k++) {
      Row header = rows.get(k);
      int from = find(header, FROM);
      int to = find(header, TO);
      // A matrix repeats its column labels down the side.
      boolean repeated =
          from >= 0
              && rows.stream().skip(k + 1L).anyMatch(r -> r.cell(0).equals(header.cell(from)));
      if (from >= 0 && to >= 0 && !repeated) {
        int weight = find(header, WEIGHT);
        boolean third = weight < 0 && to + 2 == header.width() && isNumeric(rows, k + 1, to + 1);
        return new EdgeListLayout(k + 1, from, to, third ? to + 1 : weight, true);
      }
    }
    Row last = rows.get(rows.size() - 1);
    int top = 0;
    while (top < Math.min(rows.size() - 1, MAX_TITLES) && isTitle(rows, top)) {
      top++;
    }
    top = top == 0 && source.request().is(ReadSetting.HEADER, "true") ? 1 : top;
    return new EdgeListLayout(denied ? 0 : top, 0, 1, last.width() > 2 ? 2 : -1, false);
  }

  /** A title or a header is a lone word, or has words where all edges have numbers. */
  private static boolean isTitle(List<Row> rows, int index) {
    Row row = rows.get(index);
    if (CellCounts.of(row, 0).numbers() > 0) {
      return false;
    }
    List<Row> below =
        rows.stream()
            .skip(index + 1L)
            .dropWhile(next -> CellCounts.of(next, 0).numbers() == 0)
            .toList();
    boolean numbered =
        below.stream()
            .allMatch(next -> CellCounts.of(next, 0).numbers() >= Math.min(2, next.width()));
    boolean weighted = below.stream().allMatch(next -> Numbers.isNumber(next, 2));
    boolean near = !below.isEmpty() && rows.size() - below.size() <= MAX_TITLES;
    return row.width() == 1 || (near && (numbered || (weighted && Numbers.isWord(row.cell(2)))));
  }

  private static boolean isNumeric(List<Row> rows, int row, int column) {
    return row < rows.size() && Numbers.isNumber(rows.get(row), column);
  }

  private static int find(Row row, Pattern heading) {
    for (int column = 0; column < row.width(); column++) {
      if (heading.matcher(row.cell(column)).matches()) {
        return column;
      }
    }
    return -1;
  }

  /** The first row is exempt, since it may give the graph's size. */
  private boolean holdsEdges(List<Row> body) {
    return !body.isEmpty()
        && !body.get(0).isEmpty(0)
        && body.stream().skip(body.size() > 1 ? 1 : 0).allMatch(EdgeListLayout::isEdge);
  }

  private static boolean isEdge(Row row) {
    boolean attributes = row.cell(2).startsWith("{");
    return (attributes || row.width() == 2 || (row.width() == 3 && Numbers.isNumber(row, 2)))
        && isVertex(row, 0)
        && isVertex(row, 1);
  }

  private static boolean isVertex(Row row, int column) {
    String cell = row.cell(column);
    return !cell.isEmpty()
        && (!Numbers.isNumber(row, column) || cell.matches("\\d+") || EdgeList.number(cell) >= 0);
  }

  private boolean isShapedAsMatrix(List<Row> body) {
    Row first = body.get(0);
    int width = body.stream().mapToInt(Row::width).max().orElse(0);
    boolean numeric = body.stream().allMatch(row -> CellCounts.of(row, 1).words() == 0);
    boolean sideLabels =
        body.size() == width - 1 && (!Numbers.isNumber(first, 0) || (top > 0 && width > 2));
    boolean topNumbers =
        body.size() == width + 1
            && (Labels.count(first.cells(0, width)) || first.width() == 1)
            && !isSimple(body.subList(1, body.size()));
    return numeric && (body.size() == width || sideLabels || topNumbers);
  }

  /** A matrix with a constant diagonal, read as edges, has a loop or a repeated pair. */
  private boolean isSimple(List<Row> body) {
    Set<Set<String>> pairs = new HashSet<>();
    for (Row row : body) {
      if (!isEdge(row)
          || Numbers.isNumber(row, from) != Numbers.isNumber(row, to)
          || row.cell(from).equals(row.cell(to))
          || !pairs.add(Set.of(row.cell(from), row.cell(to)))) {
        return false;
      }
    }
    return true;
  }
}
