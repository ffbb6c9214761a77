package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines.Line;
import io.stqp.format.internal.text.Records;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** A graph in the text format of the DIMACS clique and colouring challenge. */
final class Dimacs implements MatrixFormat {
  private static final Set<String> PROBLEMS = Set.of("edge", "edges", "col", "clq");

  @Override
  public boolean recognises(MatrixInput input) throws IOException {
    List<Line> first = input.lines().preview(1, text -> !text.stripLeading().startsWith("c"));
    if (first.isEmpty()) {
      return false;
    }
    Row row = first.get(0).words();
    return row.cell(0).equals("p") && PROBLEMS.contains(row.cell(1));
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    source.note("form", "DIMACS graph");
    Records records = new Records(source, input.lines(), "c");
    Row problem = records.require("the problem line");
    records.expect(problem, 4, "'p edge VERTICES EDGES'");
    long vertices = records.count(problem, 2, "the number of vertices");
    long claimed = records.count(problem, 3, "the number of edges");
    Edges edges = new Edges(input, vertices);
    long found = 0;
    long vertexWeights = 0;
    for (Row row = records.next(); row != null; row = records.next()) {
      if (row.cell(0).equals("n")) {
        Edges.requireFewRepeats(source, row.line(), ++vertexWeights, edges.vertices());
        continue;
      }
      if (!row.cell(0).equals("e") || row.size() < 3 || row.size() > 4) {
        throw source.fault(
            row.line(), "expected 'e VERTEX VERTEX', but found " + Source.quote(row.text()));
      }
      int u = records.index(row, 1, edges.vertices(), "vertex");
      int v = records.index(row, 2, edges.vertices(), "vertex");
      boolean wanted = input.purpose() == Purpose.SIMILARITIES;
      double weight = row.size() < 4 ? 1 : wanted ? records.number(row, 3) : Records.parse(row, 3);
      edges.add(row.line(), u, v, weight);
      Edges.requireFewRepeats(source, row.line(), ++found, edges.vertices());
    }
    checkCount(source, claimed, found);
    if (vertexWeights > 0) {
      source.warn("the vertices have weights, which are ignored");
    }
    return edges.finish(List.of());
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
