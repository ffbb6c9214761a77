package io.stqp.solvers.internal.holdings;

import io.stqp.problem.Constraints;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solvers.internal.algebra.Vectors;
import io.stqp.solvers.internal.holdings.bound.ScaledObjective;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Local search over supports. A move hands the weight of one holding to another index, or adds a
 * holding, and the most promising moves are tried with all weights set anew.
 */
final class SwapSearch {
  /** How many moves are tried before a point counts as locally best. */
  private static final int TRIES = 24;

  private static final int MOST_MOVES = 200;

  /** The index that gives up its weight, or −1 for none; and the estimated change in value. */
  private record Move(int from, int to, double change) {}

  private final SymmetricMatrix matrix;
  private final Constraints constraints;
  private final ContinuousPart continuous;

  SwapSearch(ScaledObjective objective, ContinuousPart continuous) {
    this.continuous = continuous;
    matrix = objective.problem().matrix();
    constraints = objective.constraints();
  }

  /** Offers a point on the least diagonal entries, as many as the limits have room for. */
  void construct(BestHoldings best) {
    Comparator<Integer> forcedFirst = Comparator.comparing(i -> constraints.minWeight(i) == 0);
    List<Integer> order =
        IntStream.range(0, matrix.dimension())
            .filter(i -> HoldingsBranching.canBeHeld(constraints, i))
            .boxed()
            .sorted(forcedFirst.thenComparingDouble(i -> matrix.get(i, i)))
            .limit(constraints.maxHoldings())
            .toList();
    double[] x = new double[matrix.dimension()];
    double room = 1 + 1e-12;
    for (int i : order) {
      double least = Math.max(constraints.minWeight(i), constraints.buyIn(i));
      if (least <= room) {
        room -= least;
        x[i] = 1;
      }
    }
    continuous.polish(x, best);
  }

  /** Improves the best point for as long as a move does. */
  void improve(BestHoldings best, BooleanSupplier stopped) {
    int moves = 0;
    while (moves < MOST_MOVES && !stopped.getAsBoolean() && move(best)) {
      moves++;
    }
  }

  private boolean move(BestHoldings best) {
    double[] x = best.x();
    if (x == null) {
      return false;
    }
    double target = best.cutoff();
    for (Move move : promising(x)) {
      continuous.polish(apply(move, x), best);
      if (best.value() < target) {
        return true;
      }
    }
    return false;
  }

  private List<Move> promising(double[] x) {
    double[] gradient = Vectors.product(matrix, x);
    double value = Vectors.dot(x, gradient, 0, x.length);
    int[] support = IntStream.range(0, x.length).filter(i -> x[i] > 0).toArray();
    Comparator<Move> byChange = Comparator.comparingDouble(Move::change);
    Queue<Move> moves = new PriorityQueue<>(byChange.reversed());
    for (int to = 0; to < x.length; to++) {
      if (x[to] > 0 || !HoldingsBranching.canBeHeld(constraints, to)) {
        continue;
      }
      if (support.length < constraints.maxHoldings() && gradient[to] < value) {
        keep(moves, new Move(-1, to, 2 * (gradient[to] - value) / support.length));
      }
      for (int from : support) {
        double curvature = matrix.get(from, from) + matrix.get(to, to) - 2 * matrix.get(to, from);
        double change = x[from] * (2 * (gradient[to] - gradient[from]) + x[from] * curvature);
        if (constraints.minWeight(from) == 0) {
          keep(moves, new Move(from, to, change));
        }
      }
    }
    return moves.stream().sorted(byChange).toList();
  }

  private static void keep(Queue<Move> moves, Move move) {
    if (moves.size() < TRIES) {
      moves.add(move);
    } else if (move.change() < moves.element().change()) {
      moves.remove();
      moves.add(move);
    }
  }

  private static double[] apply(Move move, double[] x) {
    double[] moved = x.clone();
    moved[move.to()] = move.from() < 0 ? Double.MIN_NORMAL : x[move.from()];
    if (move.from() >= 0) {
      moved[move.from()] = 0;
    }
    return moved;
  }
}
