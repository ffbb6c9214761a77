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
      double bestContrast = 0;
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
        double[] x = weights(items, solution);
        List<Integer> members = IntStream.range(0, x.length).filter(i -> x[i] > 0).boxed().toList();
        double cohesion = cohesion(members, x);
        if (cohesion <= minCohesion) {
          break;
        }
        double contrast = contrast(members, x, cohesion);
        boolean weak = contrast < bestContrast / 2;
        bestContrast = Math.max(bestContrast, contrast);
        List<Double> weights = members.stream().map(i -> x[i]).toList();
        clusters.add(new Cluster(members, weights, cohesion, solution.status(), weak));
        left.removeAll(members);
      }
      return new Clustering(clusters, left, status, stopReason);
    }

    private Problem problem(int[] items) {
      return Problem.of(
          SymmetricMatrix.generate(
              items.length,
              (i, j) -> i == j ? regularization : -similarities.get(items[i], items[j])));
    }

    /** Returns a weight for each of all the items, without traces. */
    private double[] weights(int[] items, Solution solution) {
      double[] x = solution.x();
      double trace = TRACE * Arrays.stream(x).max().orElseThrow();
      double total = Arrays.stream(x).filter(weight -> weight > trace).sum();
      double[] weights = new double[similarities.dimension()];
      for (int i = 0; i < x.length; i++) {
        weights[items[i]] = x[i] > trace ? x[i] / total : 0;
      }
      return weights;
    }

    private double cohesion(List<Integer> members, double[] x) {
      double cohesion = 0;
      for (int i : members) {
        for (int j : members) {
          cohesion += i == j ? 0 : x[i] * x[j] * similarities.get(i, j);
        }
      }
      return cohesion;
    }

    /** Unlike cohesion, this grows neither with the size nor with a shift of all similarities. */
    private double contrast(List<Integer> members, double[] x, double cohesion) {
      double pairs = 1;
      double outside = 0;
      for (int i : members) {
        pairs -= x[i] * x[i];
        for (int j = 0; j < x.length; j++) {
          outside += x[j] > 0 ? 0 : x[i] * similarities.get(i, j);
        }
      }
      return cohesion / pairs - outside / Math.max(1, x.length - members.size());
    }

    private static double notNegative(String name, double value) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw new InvalidInputException(name + " must be 0 or more, but is " + value);
      }
      return value;
    }
  }
}
