package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Chooses weights with a low quantile or tail mean on draws. Every point that it tries meets the
 * limits, of whatever kind, since the solver makes it or they admit it.
 *
 * <p>The first candidates solve stand-ins M + τS, along a grid of τ and for two guesses at S, or
 * come from {@link IndependentEntries}. The best few get a {@link Polish}.
 */
final class RiskSearch {
  /** The grid of τ, as multiples of the k at the centre of the simplex. */
  private static final double[] GRID = {0.25, 0.5, 1, 2, 4};

  private static final int INDEPENDENT_MINIMA = 6;
  private static final int VERTICES = 3;
  private static final int POLISHED = 4;

  /** After this many steps only the best point goes on. */
  private static final int ROUNDS_FOR_ALL = 2;

  private static final int MOST_ROUNDS = 20;

  /** Points nearer than this count as one. */
  private static final double SAME_POINT = 0.01;

  /** Points nearer than this are expected to be polished to the same one. */
  static final double SAME_BASIN = 0.15;

  private final Noise noise;
  private final TailRisk risk;
  private final Goal goal;
  private final Function<Problem, double[]> solver;

  /**
   * The polished points, the best first.
   *
   * @param shapeChanges whether k differs between points beyond chance, so that moments may have
   *     misled the search. If not, only points that the draws cannot tell from the best are left.
   */
  record Polished(List<double[]> points, boolean shapeChanges) {}

  /** Takes a solver, which gives the minimiser of a problem. */
  RiskSearch(Noise noise, TailRisk risk, Goal goal, Function<Problem, double[]> solver) {
    this.noise = noise;
    this.risk = risk;
    this.goal = goal;
    this.solver = solver;
  }

  /**
   * Searches, in a few passes over the draws.
   *
   * @param mean E[Q̃], if it is known from elsewhere than the draws that will measure the point
   */
  Polished run(Optional<SymmetricMatrix> mean) {
    double[] even = new double[noise.centre().dimension()];
    Arrays.fill(even, 1.0 / even.length);
    EntryMoments moments = new EntryMoments(even.length);
    Candidate centre = candidate(even);
    LocalScale centreScale = new LocalScale(even);
    VertexRisks vertexRisks = new VertexRisks(even.length, noise.count());
    noise.pass(List.of(moments, centre, centreScale, vertexRisks));
    SymmetricMatrix noiseMean = moments.mean();
    SymmetricMatrix location =
        mean.filter(known -> !moments.sawOutliers())
            .orElseGet(() -> noise.centre().plus(1, noiseMean));

    // Where the centre is riskless, k is that of a normal law at about 97 %.
    StandIn guess = new StandIn(location, goal, centre.deviation() > 0 ? centre.multiple() : 2);
    List<Candidate> candidates =
        gridPoints(guess, centreScale.scale(noiseMean), moments.variances());
    candidates.addAll(independentMinima(guess, moments.variances()));
    vertexRisks.best(VERTICES, risk, this::certainPart).stream()
        .map(this::candidate)
        .map(this::nearestAdmissible)
        .forEach(candidates::add);
    noise.pass(candidates);

    double usual =
        StatUtils.percentile(candidates.stream().mapToDouble(Candidate::multiple).toArray(), 50);
    StandIn standIn = new StandIn(location, goal, usual);
    List<Candidate> ends =
        distinct(polish(distinct(candidates, standIn), standIn, noiseMean), standIn);
    boolean shapeChanges = candidates.stream().anyMatch(candidate -> candidate.departsFrom(usual));
    Candidate best = ends.get(0);
    return new Polished(
        ends.stream()
            .filter(
                end ->
                    shapeChanges
                        || standIn.risk(end) - standIn.risk(best)
                            <= Math.hypot(end.standardError(), best.standardError()))
            .map(Candidate::x)
            .toList(),
        shapeChanges);
  }

  /** Returns the objective where the noise is 0. */
  private double certainPart(double[] x) {
    return noise.centre().quadraticForm(x) + goal.linearValue(x);
  }

  private List<Candidate> gridPoints(
      StandIn guess, SymmetricMatrix centreScale, SymmetricMatrix variances) {
    SymmetricMatrix vertexScale =
        SymmetricMatrix.generate(
            variances.dimension(), (i, j) -> i == j ? Math.sqrt(variances.get(i, i)) : 0);
    List<Candidate> points = new ArrayList<>();
    points.add(candidate(solver.apply(goal.problem(guess.location()))));
    for (double step : GRID) {
      for (SymmetricMatrix scale : List.of(centreScale, vertexScale)) {
        double[] x = solver.apply(guess.problem(scale.times(step * guess.usual())));
        if (isNew(x, points, SAME_POINT)) {
          points.add(candidate(x));
        }
      }
    }
    return points;
  }

  private List<Candidate> independentMinima(StandIn guess, SymmetricMatrix variances) {
    SymmetricMatrix mean = goal.problem(guess.location()).matrix();
    List<Candidate> minima = new ArrayList<>();
    for (double[] x : new IndependentEntries(mean, variances, guess.usual()).minima()) {
      if (minima.size() < INDEPENDENT_MINIMA && isNew(x, minima, SAME_BASIN)) {
        minima.add(candidate(x));
      }
    }
    return minima.stream().map(this::nearestAdmissible).toList();
  }

  private Candidate nearestAdmissible(Candidate free) {
    double[] x = free.x();
    return goal.constraints().admit(x)
        ? free
        : candidate(solver.apply(Problem.of(StandIn.squaredDistanceFrom(x), goal.constraints())));
  }

  /** Returns the best few points that lie apart, the best first. */
  private static List<Candidate> distinct(List<Candidate> points, StandIn standIn) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate point :
        points.stream().sorted(Comparator.comparingDouble(standIn::risk)).toList()) {
      if (kept.size() < POLISHED && isNew(point.x(), kept, SAME_BASIN)) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** Polishes all the starts in the same passes over the draws. */
  private List<Candidate> polish(
      List<Candidate> starts, StandIn standIn, SymmetricMatrix noiseMean) {
    List<LocalScale> fits = starts.stream().map(start -> new LocalScale(start.x())).toList();
    noise.pass(fits);
    List<Polish> all = new ArrayList<>();
    for (int k = 0; k < starts.size(); k++) {
      all.add(new Polish(standIn, starts.get(k), fits.get(k).scale(noiseMean)));
    }
    List<Polish> moving = all;
    for (int round = 0; round < MOST_ROUNDS && !moving.isEmpty(); round++) {
      moving = step(moving, all.stream().map(Polish::best).toList(), noiseMean);
      if (round + 1 >= ROUNDS_FOR_ALL) {
        moving.retainAll(
            List.of(
                Collections.min(all, Comparator.comparingDouble(one -> standIn.risk(one.best())))));
      }
    }
    return all.stream().map(Polish::best).toList();
  }

  /** Tries one step of each polish that leads to a new point, and returns those. */
  private List<Polish> step(
      List<Polish> moving, List<Candidate> reached, SymmetricMatrix noiseMean) {
    List<Polish> stepping = new ArrayList<>();
    List<Candidate> trials = new ArrayList<>();
    List<LocalScale> fits = new ArrayList<>();
    for (Polish polish : moving) {
      double[] x = solver.apply(polish.next());
      List<Candidate> others =
          reached.stream().filter(point -> !point.equals(polish.best())).toList();
      boolean own =
          isNew(x, trials, SAME_POINT) && (stepping.isEmpty() || isNew(x, others, SAME_POINT));
      if (own && polish.isWorthTrying(x)) {
        stepping.add(polish);
        trials.add(candidate(x));
        fits.add(new LocalScale(x));
      }
    }
    if (!stepping.isEmpty()) {
      noise.pass(Stream.<Noise.Observer>concat(trials.stream(), fits.stream()).toList());
    }
    for (int k = 0; k < stepping.size(); k++) {
      stepping.get(k).judge(trials.get(k), fits.get(k).scale(noiseMean));
    }
    return stepping;
  }

  private Candidate candidate(double[] x) {
    return new Candidate(x, risk, noise.count());
  }

  private static boolean isNew(double[] x, List<Candidate> known, double distance) {
    return known.stream().allMatch(other -> other.distanceTo(x) > distance);
  }
}
