package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Lines.Line;
import io.stqp.format.internal.text.Records;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Reads a graph in the text format of the DIMACS clique and colouring challenge. */
public final class Dimacs {
  private static final Set<String> PROBLEMS = Set.of("edge", "edges", "col", "clq");

  private Dimacs() {}

  public static boolean recognises(Lines lines) throws IOException {
    List<Line> first = lines.preview(1, text -> !text.stripLeading().startsWith("c"));
    if (first.isEmpty()) {
      return false;
    }
    Row row = first.get(0).words();
    return row.cell(0).equals("p") && PROBLEMS.contains(row.cell(1));
  }

  /** Returns the adjacency matrix. Loops are dropped, and an edge counts once. */
  public static double[][] read(Source source, Lines lines) throws IOException {
    Records records = new Records(source, lines, "c");
    Row problem = records.require("the problem line");
    records.expect(problem, 4, "'p edge VERTICES EDGES'");
    long vertices = records.count(problem, 2, "the number of vertices");
    long claimed = records.count(problem, 3, "the number of edges");
    double[][] adjacency = source.allocate(vertices, vertices);
    long found = 0;
    boolean weighted = false;
    for (Row row = records.next(); row != null; row = records.next()) {
      if (row.cell(0).equals("n")) {
        weighted = true;
        continue;
      }
      if (!row.cell(0).equals("e") || row.size() < 3 || row.size() > 4) {
        throw source.fault(
            row.line(), "expected 'e VERTEX VERTEX', but found " + Source.quote(row.text()));
      }
      int u = records.index(row, 1, adjacency.length, "vertex");
      int v = records.index(row, 2, adjacency.length, "vertex");
      adjacency[u][v] = u == v ? 0 : 1;
      adjacency[v][u] = adjacency[u][v];
      weighted |= row.size() == 4;
      found++;
    }
    checkCount(source, claimed, found);
    if (weighted) {
      source.warn("the graph has weights, which are ignored");
    }
    return adjacency;
  }

  private static void checkCount(Source source, long claimed, long found) {
    String counts =
        "the header claims " + Source.count(claimed, "edge") + ", but the file holds " + found;
    if (2 * found == claimed && found > 0) {
      source.warn(counts + "; the header is taken to count each edge in both directions");
    } else if (found < claimed) {
      throw source.fault(counts);
    }
  }
}
