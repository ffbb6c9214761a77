package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Chooses weights with a low quantile or tail mean on draws. Every point that it tries meets the
 * limits, of whatever kind, since the solver makes it or they admit it.
 *
 * <p>The first candidates solve stand-ins M + τS, along a grid of τ and for two guesses at S, or
 * come from {@link IndependentEntries}. The best few are polished by Newton's method on mean +
 * k·deviation, where k is set so that this equals the risk at the point.
 */
final class RiskSearch {
  /** The grid of τ, as multiples of the k at the centre of the simplex. */
  private static final double[] GRID = {0, 0.25, 0.5, 1, 2, 4};

  private static final int INDEPENDENT_MINIMA = 6;
  private static final int POLISHED = 3;
  private static final int MOST_ROUNDS = 6;

  /** Points nearer than this count as one, and a step that short ends a polish. */
  private static final double SAME_POINT = 0.005;

  /** Points nearer than this are expected to be polished to the same one. */
  private static final double SAME_BASIN = 0.25;

  private final Noise noise;
  private final TailRisk risk;
  private final Goal goal;
  private final Function<Problem, double[]> solver;
  private final SymmetricMatrix noiseMean;
  private final SymmetricMatrix location;
  private final SymmetricMatrix variances;
  private final Polish centre;

  /**
   * Passes over the draws for their moments.
   *
   * @param mean E[Q̃], if it is known from elsewhere than the draws that will measure the point
   * @param solver gives the minimiser of a problem
   */
  RiskSearch(
      Noise noise,
      Optional<SymmetricMatrix> mean,
      TailRisk risk,
      Goal goal,
      Function<Problem, double[]> solver) {
    this.noise = noise;
    this.risk = risk;
    this.goal = goal;
    this.solver = solver;
    double[] even = new double[noise.centre().dimension()];
    Arrays.fill(even, 1.0 / even.length);
    EntryMoments moments = new EntryMoments(even.length);
    Candidate middle = candidate(even);
    LocalScale fit = new LocalScale(even);
    noise.pass(List.of(moments, middle, fit));
    this.noiseMean = moments.mean();
    this.location =
        mean.filter(known -> !moments.sawOutliers())
            .orElseGet(() -> noise.centre().plus(1, noiseMean));
    this.variances = moments.variances();
    this.centre = new Polish(middle, fit);
  }

  double[] run() {
    List<Candidate> candidates = candidates();
    noise.pass(candidates);
    candidates.sort(Comparator.comparingDouble(Candidate::risk));
    List<Candidate> starts = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (starts.size() < POLISHED && isNew(candidate.x(), starts, SAME_BASIN)) {
        starts.add(candidate);
      }
    }
    return polish(starts).x();
  }

  private List<Candidate> candidates() {
    // Where the centre is riskless, the grid is that of a normal law at about 95 %.
    double k = centre.multiple != 0 ? centre.multiple : 2;
    SymmetricMatrix vertexScale =
        SymmetricMatrix.generate(
            variances.dimension(), (i, j) -> i == j ? Math.sqrt(variances.get(i, i)) : 0);
    List<Candidate> candidates = new ArrayList<>();
    for (double step : GRID) {
      for (SymmetricMatrix scale :
          step == 0 ? List.of(vertexScale) : List.of(centre.scale, vertexScale)) {
        double[] x = solver.apply(goal.problem(location.plus(step * k, scale)));
        if (isNew(x, candidates, SAME_POINT)) {
          candidates.add(candidate(x));
        }
      }
    }
    List<Candidate> minima = new ArrayList<>();
    for (double[] x :
        new IndependentEntries(goal.problem(location).matrix(), variances, k).minima()) {
      if (minima.size() < INDEPENDENT_MINIMA && isNew(x, minima, SAME_BASIN / 2)) {
        minima.add(candidate(x));
      }
    }
    minima.forEach(minimum -> candidates.add(nearestAdmissible(minimum)));
    return candidates;
  }

  private Candidate nearestAdmissible(Candidate free) {
    double[] x = free.x();
    return goal.constraints().admit(x)
        ? free
        : candidate(solver.apply(Problem.of(squaredDistanceFrom(x), goal.constraints())));
  }

  /** Returns the matrix of ‖y − x‖² − ‖x‖² on the simplex. */
  private static SymmetricMatrix squaredDistanceFrom(double[] x) {
    return SymmetricMatrix.generate(x.length, (i, j) -> (i == j ? 1 : 0) - x[i] - x[j]);
  }

  /** Polishes all the starts in the same passes over the draws, and returns the best end. */
  private Candidate polish(List<Candidate> starts) {
    List<LocalScale> fits = starts.stream().map(start -> new LocalScale(start.x())).toList();
    noise.pass(fits);
    List<Polish> all = new ArrayList<>();
    for (int k = 0; k < starts.size(); k++) {
      all.add(new Polish(starts.get(k), fits.get(k)));
    }
    List<Polish> moving = new ArrayList<>(all);
    for (int round = 0; round < MOST_ROUNDS && !moving.isEmpty(); round++) {
      moving = step(moving);
    }
    return all.stream()
        .map(one -> one.best)
        .min(Comparator.comparingDouble(Candidate::risk))
        .orElseThrow();
  }

  /** Tries one step from each point, and returns those that may go on. */
  private List<Polish> step(List<Polish> moving) {
    List<Polish> stepping = new ArrayList<>();
    List<Candidate> trials = new ArrayList<>();
    List<LocalScale> fits = new ArrayList<>();
    for (Polish polish : moving) {
      double[] x = solver.apply(goal.problem(polish.standIn()));
      if (polish.best.distanceTo(x) > SAME_POINT && isNew(x, trials, SAME_POINT)) {
        stepping.add(polish);
        trials.add(candidate(x));
        fits.add(new LocalScale(x));
      }
    }
    if (!stepping.isEmpty()) {
      noise.pass(Stream.<Noise.Observer>concat(trials.stream(), fits.stream()).toList());
    }
    for (int k = 0; k < stepping.size(); k++) {
      stepping.get(k).judge(trials.get(k), fits.get(k));
    }
    return stepping;
  }

  private Candidate candidate(double[] x) {
    return new Candidate(
        x, noise.centre().quadraticForm(x) + goal.linearValue(x), risk, noise.count());
  }

  private static boolean isNew(double[] x, List<Candidate> known, double distance) {
    return known.stream().allMatch(other -> other.distanceTo(x) > distance);
  }

  /** The best point of one descent, with the stand-in that was fitted there. */
  private final class Polish {
    private Candidate best;
    private SymmetricMatrix scale;
    private double multiple;

    /** The weight of ‖y − x‖², which keeps the next point near after a step has failed. */
    private double damping;

    Polish(Candidate start, LocalScale fit) {
      this.best = start;
      this.scale = fit.scale(noiseMean);
      this.multiple = multiple(start, scale);
    }

    SymmetricMatrix standIn() {
      return location.plus(multiple, scale).plus(damping, squaredDistanceFrom(best.x()));
    }

    void judge(Candidate trial, LocalScale fit) {
      if (trial.risk() < best.risk()) {
        best = trial;
        scale = fit.scale(noiseMean);
        multiple = multiple(trial, scale);
        damping /= 4;
        return;
      }
      // The stand-in lacked this much curvature on the way to the trial.
      double squaredLength = 0;
      for (int i = 0; i < trial.x().length; i++) {
        squaredLength += Math.pow(trial.x()[i] - best.x()[i], 2);
      }
      double error = trial.risk() - best.risk() - (predicted(trial.x()) - predicted(best.x()));
      damping = Math.max(4 * damping, 1.5 * error / squaredLength);
    }

    private double predicted(double[] x) {
      return location.quadraticForm(x) + multiple * scale.quadraticForm(x) + goal.linearValue(x);
    }

    private static double multiple(Candidate at, SymmetricMatrix scale) {
      double deviation = scale.quadraticForm(at.x());
      return deviation > 0 ? at.premium() / deviation : 0;
    }
  }
}
