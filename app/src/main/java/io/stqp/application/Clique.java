package io.stqp.application;

import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The largest clique that a solver found in a graph.
 *
 * <p>With adjacency matrix A and clique number ω, the minimum of x'(E − A − ½I)x over the simplex
 * is 1/(2ω). This is Bomze's regularisation of the Motzkin–Straus theorem.
 */
public final class Clique {
  /** Keeps a bound that rounding has lifted just above 1/(2ω) from excluding ω. */
  private static final double ROUNDING = 1e-9;

  private final List<Integer> vertices;
  private final int upperBound;
  private final StopReason stopReason;

  private Clique(List<Integer> vertices, int upperBound, StopReason stopReason) {
    this.vertices = vertices;
    this.upperBound = upperBound;
    this.stopReason = stopReason;
  }

  /**
   * Searches a graph. Whatever point the solver returns, the result is a clique that no further
   * vertex can join.
   *
   * @param graph an entry off the diagonal that is not 0 is an edge
   * @throws IllegalStateException if the clique found refutes the solver's bound
   */
  public static Clique largest(SymmetricMatrix graph, Solver solver, SolveOptions options) {
    int n = graph.dimension();
    SymmetricMatrix program =
        SymmetricMatrix.generate(n, (i, j) -> i == j ? 0.5 : graph.get(i, j) == 0 ? 1 : 0);
    Solution solution = solver.solve(Problem.of(program), options);
    List<Integer> vertices = heaviestClique(graph, solution.x());
    double bound = solution.lowerBound();
    int upperBound = bound > 0 ? (int) Math.min(n, (1 + ROUNDING) / (2 * bound)) : n;
    if (upperBound < vertices.size()) {
      throw new IllegalStateException(
          "the solver's bound " + bound + " is wrong: there is a clique of " + vertices.size());
    }
    return new Clique(vertices, upperBound, solution.stopReason());
  }

  /** Takes each vertex, heaviest first, that is joined to all those already taken. */
  private static List<Integer> heaviestClique(SymmetricMatrix graph, double[] x) {
    List<Integer> heaviestFirst =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -x[i]))
            .toList();
    List<Integer> clique = new ArrayList<>();
    for (int vertex : heaviestFirst) {
      if (clique.stream().allMatch(member -> graph.get(vertex, member) != 0)) {
        clique.add(vertex);
      }
    }
    return clique.stream().sorted().toList();
  }

  /** Returns the vertices in ascending order, counted from 0. */
  public List<Integer> vertices() {
    return vertices;
  }

  /** Returns the number of vertices. */
  public int size() {
    return vertices.size();
  }

  /** Returns a size that no clique of the graph exceeds. */
  public int upperBound() {
    return upperBound;
  }

  /** Returns {@link Status#OPTIMAL} if the size meets the upper bound. */
  public Status status() {
    return size() == upperBound ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Returns why the solver stopped. */
  public StopReason stopReason() {
    return stopReason;
  }
}
