package io.stqp.format.internal.matrix;

import io.stqp.format.internal.Heap;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads a graph from a table with a row for each edge: two vertices, and perhaps a weight. */
final class EdgeList {
  /** NetworkX writes an edge's attributes as a Python dictionary. */
  private static final Pattern WEIGHT_ATTRIBUTE =
      Pattern.compile("'weight': *(?:np\\.\\w+\\()?([^,})]+)");

  private static final Pattern HEADINGS =
      Pattern.compile("(?i)u v|i j|row col(umn)?|x y|(.*)([1a]) \\2(?!\\3)[2b]");

  private final MatrixInput input;
  private final Source source;
  private final EdgeListLayout layout;
  private final DecimalMark decimalMark;
  private final Map<String, Integer> vertices = new LinkedHashMap<>();

  /** The line and both vertices of each edge, in turn. */
  private int[] ends = new int[3 * 64];

  private double[] weights = new double[64];
  private int count;

  private EdgeList(MatrixInput input, Table table) {
    this.input = input;
    this.source = input.source();
    this.layout = EdgeListLayout.of(source, table.preview());
    this.decimalMark = table.startData(layout.top());
  }

  static RawMatrix read(MatrixInput input, Table table) throws IOException {
    return new EdgeList(input, table).read(table);
  }

  /** Returns the number that a vertex has, or -1 if it has a name. A code like 0700 is a name. */
  static long number(String vertex) {
    double value = Numbers.styled(vertex, '.');
    boolean code = vertex.length() > 1 && vertex.charAt(0) == '0' && vertex.charAt(1) != '.';
    boolean whole = value >= 0 && value < 1e15 && value == Math.rint(value);
    return whole && !code && vertex.indexOf(',') < 0 ? (long) value : -1;
  }

  private RawMatrix read(Table table) throws IOException {
    source.note("form", "edge list");
    Row first = table.next();
    if (first == null) {
      throw source.fault("the edge list has a header and no edges");
    }
    warnIfUnsure(first);
    // Only the other rows show what the first is.
    for (Row row = table.next(); row != null; row = table.next()) {
      add(row);
    }
    long size = declaredSize(first);
    if (size >= 0 || isHeader(first)) {
      source.note("left out", "line " + first.line() + (size < 0 ? ", a header" : ", the size"));
    } else {
      add(first);
    }
    return build(size, first);
  }

  /** Two or three columns of data can look like edges, but have other headings or kinds. */
  private void warnIfUnsure(Row first) {
    boolean mixed = first.width() > 1 && Numbers.isNumber(first, 0) != Numbers.isNumber(first, 1);
    if (!layout.named()
        && (layout.top() > 0 || mixed)
        && source.request().get(ReadSetting.GRAPH) == null) {
      source.warn(
          "the table is not square, and was read as a list of edges from line "
              + first.line()
              + " on; if that is right, "
              + ReadSetting.GRAPH.remedy("edge-list"));
    }
  }

  private void add(Row row) {
    if (row.isEmpty(layout.from()) || row.isEmpty(layout.to())) {
      throw source.fault(row.line(), "an edge needs two vertices");
    }
    if (count == weights.length) {
      Heap.require(40.0 * count, source.name() + ": a list of over " + count + " edges");
      source.requireHeap(vertices.size(), vertices.size());
      ends = Arrays.copyOf(ends, 6 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    ends[3 * count] = row.line();
    ends[3 * count + 1] = vertex(row.cell(layout.from()));
    ends[3 * count + 2] = vertex(row.cell(layout.to()));
    weights[count++] = weight(row);
    Edges.requireFewRepeats(source, row.line(), count, vertices.size());
  }

  private int vertex(String name) {
    return vertices.computeIfAbsent(name, key -> vertices.size());
  }

  private double weight(Row row) {
    if (row.cell(2).startsWith("{")) {
      Matcher attribute = WEIGHT_ATTRIBUTE.matcher(String.join(" ", row.cells(2, row.width())));
      double weight = attribute.find() ? Numbers.styled(attribute.group(1), '.') : 1;
      if (!Double.isFinite(weight)) {
        throw source.fault(row.line(), "the weight is not a finite number");
      }
      return weight;
    }
    int column = layout.weight();
    int width = column < 0 ? 2 : 3;
    boolean chosen = source.request().is(ReadSetting.GRAPH, "edge-list");
    if (!layout.named() && row.width() > width && !(chosen && column >= 0)) {
      throw source.fault(
          row.line(), "this row has " + row.width() + " cells, but other edges have " + width);
    }
    double weight = column < 0 ? 1 : decimalMark.parse(row, column);
    if (!Double.isFinite(weight)) {
      throw source.fault(row, column, "the weight is " + decimalMark.complaint(row.cell(column)));
    }
    return weight;
  }

  /** Returns the vertices that a first line 'N', 'N EDGES' or 'N N EDGES' declares, or -1. */
  private long declaredSize(Row first) {
    long size = number(first.cell(0));
    long edges = first.width() == 1 ? count : number(first.cell(first.width() - 1));
    boolean narrow = first.width() < (layout.weight() < 0 ? 2 : 3);
    boolean fits =
        !layout.named()
            && count > 0
            && (first.width() <= 2 || first.cell(1).equals(first.cell(0)))
            && vertices.keySet().stream().allMatch(v -> number(v) >= 0 && number(v) <= size);
    if (fits && narrow && edges != count) {
      throw source.fault(
          first.line(), "this line claims " + edges + " edges, but the file holds " + count);
    }
    if (!fits || edges != count || source.request().is(ReadSetting.HEADER, "false")) {
      return -1;
    }
    if (!narrow && first.width() == 2 && edges <= size) {
      throw source.fault(
          first.line(),
          "this may be an edge, or the numbers of vertices and edges; "
              + ReadSetting.HEADER.remedy());
    }
    if (!narrow) {
      source.warn(
          "line "
              + first.line()
              + " was read as the numbers of vertices and edges; if it is an edge, "
              + ReadSetting.HEADER.remedy("false"));
    }
    return size;
  }

  /** Among names, a header shows only in that no edge repeats its words. */
  private boolean isHeader(Row first) {
    String from = first.cell(layout.from());
    String to = first.cell(layout.to());
    if (layout.top() > 0
        || layout.weight() >= 0
        || count == 0
        || source.request().get(ReadSetting.HEADER) != null
        || Stream.of(from, to).anyMatch(v -> vertices.containsKey(v) || number(v) >= 0)) {
      return false;
    }
    boolean header = HEADINGS.matcher(from + " " + to).matches();
    source.warn(
        "line "
            + first.line()
            + (header ? " was read as a header" : " was read as an edge that no other touches")
            + "; if it is not, "
            + ReadSetting.HEADER.remedy(Boolean.toString(!header)));
    return header;
  }

  private RawMatrix build(long declared, Row first) {
    boolean numbered = vertices.keySet().stream().allMatch(name -> number(name) >= 0);
    List<String> labels = numbered ? numbers(declared) : names(first);
    if (!numbered) {
      Spellings.checkVertices(source, labels);
    }
    Map<String, Integer> positions = Labels.positions(labels);
    int[] position =
        vertices.keySet().stream()
            .mapToInt(v -> positions.getOrDefault(numbered ? Long.toString(number(v)) : v, 0))
            .toArray();
    Edges edges = new Edges(input, labels.size());
    int zeros = 0;
    for (int k = 0; k < count; k++) {
      if (weights[k] == 0) {
        zeros++;
      } else {
        edges.add(ends[3 * k], position[ends[3 * k + 1]], position[ends[3 * k + 2]], weights[k]);
      }
    }
    if (zeros > 0 && input.purpose() != Purpose.SIMILARITIES) {
      source.warn("a weight of 0 is read as no edge, in " + Source.count(zeros, "row"));
    }
    source.note("vertices", numbered ? "numbered from " + labels.get(0) : "named");
    return edges.finish(labels);
  }

  /** Lists names in the order in which the file first has them. */
  private List<String> names(Row first) {
    Stream<String> leading = Stream.of(first.cell(layout.from()), first.cell(layout.to()));
    return Stream.concat(leading.filter(vertices::containsKey), vertices.keySet().stream())
        .distinct()
        .toList();
  }

  /** A gap in the numbers is a vertex without edges, unless they are so sparse as to be codes. */
  private List<String> numbers(long declared) {
    long[] used =
        vertices.keySet().stream().mapToLong(EdgeList::number).distinct().sorted().toArray();
    long base = used[0] == 0 ? 0 : 1;
    long size = Math.max(declared, used[used.length - 1] + 1 - base);
    boolean codes = declared < 0 && size > 2L * used.length;
    source.requireHeap(codes ? used.length : size, codes ? used.length : size);
    return (codes ? Arrays.stream(used) : LongStream.range(base, base + size))
        .mapToObj(Long::toString)
        .toList();
  }
}
