package io.stqp.application;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Pavan and Pelillo's dominant-set clustering: maximise x'Ax over the simplex for similarities A
 * with a zero diagonal, take the items with weight as a cluster, and repeat on the rest.
 */
public final class Clustering {
  /** Iterative solvers leave traces of weight, below this share of the largest, on outsiders. */
  private static final double TRACE = 1e-6;

  private final List<Cluster> clusters;
  private final List<Integer> unassigned;
  private final Status status;
  private final StopReason stopReason;

  private Clustering(
      List<Cluster> clusters, List<Integer> unassigned, Status status, StopReason stopReason) {
    this.clusters = List.copyOf(clusters);
    this.unassigned = List.copyOf(unassigned);
    this.status = status;
    this.stopReason = stopReason;
  }

  /** Starts a clustering of similarities, whose diagonal is ignored. */
  public static Builder of(SymmetricMatrix similarities) {
    return new Builder(similarities);
  }

  /** Returns the clusters in the order found. */
  public List<Cluster> clusters() {
    return clusters;
  }

  /** Returns the items in no cluster, counted from 0. */
  public List<Integer> unassigned() {
    return unassigned;
  }

  /** Returns {@link Status#OPTIMAL} if every solve was proved. */
  public Status status() {
    return status;
  }

  /** Returns the limit that last stopped a solve before its proof, if any did. */
  public StopReason stopReason() {
    return stopReason;
  }

  /** Collects the settings of a clustering. */
  public static final class Builder {
    private final SymmetricMatrix similarities;
    private int maxClusters = Integer.MAX_VALUE;
    private double minCohesion;
    private double regularization;

    private Builder(SymmetricMatrix similarities) {
      this.similarities = similarities;
    }

    /** Stops after this many clusters. There is no limit by default. */
    public Builder maxClusters(int maxClusters) {
      if (maxClusters < 1) {
        throw new InvalidInputException("max-clusters must be at least 1, but is " + maxClusters);
      }
      this.maxClusters = maxClusters;
      return this;
    }

    /** Stops at the first cluster whose cohesion is no more than this, 0 by default. */
    public Builder minCohesion(double minCohesion) {
      this.minCohesion = notNegative("min-cohesion", minCohesion);
      return this;
    }

    /** Maximises x'(A − rI)x instead. A larger r spreads the weight and gives larger clusters. */
    public Builder regularization(double r) {
      this.regularization = notNegative("regularization", r);
      return this;
    }

    /** Finds the clusters. The options, with their time limit, apply to each solve. */
    public Clustering find(Solver solver, SolveOptions options) {
      List<Integer> left =
          new ArrayList<>(IntStream.range(0, similarities.dimension()).boxed().toList());
      List<Cluster> clusters = new ArrayList<>();
      Status status = Status.OPTIMAL;
      StopReason stopReason = StopReason.COMPLETED;
      while (left.size() > 1 && clusters.size() < maxClusters) {
        if (options.isCancelled()) {
          return new Clustering(clusters, left, Status.FEASIBLE, StopReason.CANCELLED);
        }
        int[] items = left.stream().mapToInt(Integer::intValue).toArray();
        Solution solution = solver.solve(problem(items), options);
        if (solution.status() != Status.OPTIMAL) {
          status = Status.FEASIBLE;
          stopReason =
              solution.stopReason() == StopReason.COMPLETED ? stopReason : solution.stopReason();
        }
        Cluster cluster = cluster(items, solution);
        if (cluster.cohesion() <= minCohesion) {
          break;
        }
        clusters.add(cluster);
        left.removeAll(cluster.members());
      }
      return new Clustering(clusters, left, status, stopReason);
    }

    private Problem problem(int[] items) {
      return Problem.of(
          SymmetricMatrix.generate(
              items.length,
              (i, j) -> i == j ? regularization : -similarities.get(items[i], items[j])));
    }

    private Cluster cluster(int[] items, Solution solution) {
      double[] x = solution.x();
      double trace = TRACE * Arrays.stream(x).max().orElseThrow();
      int[] support = IntStream.range(0, x.length).filter(i -> x[i] > trace).toArray();
      double total = Arrays.stream(support).mapToDouble(i -> x[i]).sum();
      double cohesion = 0;
      for (int i : support) {
        for (int j : support) {
          cohesion += i == j ? 0 : x[i] * x[j] * similarities.get(items[i], items[j]);
        }
      }
      return new Cluster(
          Arrays.stream(support).mapToObj(i -> items[i]).toList(),
          Arrays.stream(support).mapToObj(i -> x[i] / total).toList(),
          cohesion / (total * total),
          solution.status());
    }

    private static double notNegative(String name, double value) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw new InvalidInputException(name + " must be 0 or more, but is " + value);
      }
      return value;
    }
  }
}
