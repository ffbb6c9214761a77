package io.stqp.study.internal.sampled;

import io.stqp.counterpart.TailRisk;
import io.stqp.problem.Problem;
import io.stqp.problem.internal.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Minimises the risk on the draws themselves, for laws whose shape changes with x, where moments
 * are a poor guide. Under jumps there is a minimum for each set of events that fits into 1 − α: it
 * accepts those and hedges the others. Many {@link BlurredDescent}s on a few hundred weighted draws
 * look for the best set, and the winners descend once more on as many as memory allows.
 */
final class TailSearch {
  /**
   * How far above a promise's level the search aims, in standard errors. More room to spare makes a
   * promise safer from a jump but accepts fewer events, so each margin has its own winner.
   */
  private static final double[] MARGINS = {0.65, 1.65, 3};

  private static final int COARSE_DRAWS = 400;
  private static final int FINE_DRAWS = 10_000;
  private static final int COARSE_STEPS = 2;
  private static final int FINE_STEPS = 5;
  private static final int RANDOM_POINTS = 100;
  private static final int STARTS = 12;
  private static final int HOPS = 48;

  /** How many of the polished points stay rivals. */
  private static final int KEPT = 2;

  // Blurs, as shares of the unit. A coarse descent starts between the first two.
  private static final double WIDEST_BLUR = 0.3;
  private static final double NARROWEST_START = 0.01;
  private static final double LAST_COARSE_BLUR = 1e-3;
  private static final double FIRST_FINE_BLUR = 0.01;
  private static final double LAST_FINE_BLUR = 1e-4;

  private final Noise noise;
  private final ReportedRisk reported;
  private final Goal goal;
  private final Function<Problem, double[]> solver;
  private final List<TailRisk> aims;

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Scored(double[] x, double risk) {}

  /** Takes a solver, which gives the minimiser of a problem. */
  TailSearch(Noise noise, ReportedRisk reported, Goal goal, Function<Problem, double[]> solver) {
    this.noise = noise;
    this.reported = reported;
    this.goal = goal;
    this.solver = solver;
    this.aims =
        reported.isPromise()
            ? Arrays.stream(MARGINS).mapToObj(reported::shifted).distinct().toList()
            : List.of(reported.shifted(0));
  }

  /**
   * Returns its winners and the best polished points, the best first. The winners were fitted to
   * these draws, so they are ranked at a level that is higher by a standard error.
   */
  List<double[]> run(List<double[]> polished) {
    List<double[]> kept = polished.stream().limit(KEPT).toList();
    Strata strata = new Strata(noise.centre().dimension(), noise.count());
    noise.pass(List.of(strata));
    WeightedDraws coarse = draws(strata, COARSE_DRAWS);
    RandomStarts random =
        new RandomStarts(noise.centre().dimension(), x -> coarse.risk(x, aims.get(0)));
    List<Scored> points =
        ranked(
            Stream.concat(polished.stream(), Stream.generate(random::mixture).limit(RANDOM_POINTS)),
            x -> coarse.risk(x, aims.get(0)));
    double unit = unit(points);
    if (!(unit > 0)) {
      return kept;
    }
    WeightedDraws fine = draws(strata, FINE_DRAWS);
    List<double[]> winners = explore(coarse, fine, starts(kept, points), random, unit);
    Stream<double[]> refined =
        IntStream.range(0, aims.size())
            .mapToObj(k -> refine(fine, winners.get(k), aims.get(k), unit));
    double margin = reported.isPromise() ? MARGINS[1] : 0;
    return ranked(
            Stream.concat(kept.stream(), refined),
            x -> fine.risk(x, reported.shifted(kept.contains(x) ? margin : margin + 1)))
        .stream()
        .map(Scored::x)
        .toList();
  }

  private WeightedDraws draws(Strata strata, int most) {
    return new WeightedDraws(
        strata, most, noise.centre().dimension(), k -> goal.problem(noise.draw(k)).matrix());
  }

  /** Descends from the starts and then from hops off the best ends. Returns one for each aim. */
  private List<double[]> explore(
      WeightedDraws coarse,
      WeightedDraws fine,
      List<double[]> starts,
      RandomStarts random,
      double unit) {
    BlurredDescent descent = new BlurredDescent(coarse, goal.constraints(), solver, COARSE_STEPS);
    List<Scored> best =
        new ArrayList<>(
            Collections.nCopies(aims.size(), new Scored(starts.get(0), Double.POSITIVE_INFINITY)));
    for (int trial = 0; trial < starts.size() + HOPS; trial++) {
      int turn = trial % aims.size();
      TailRisk aim = aims.get(turn);
      double[] start = trial < starts.size() ? starts.get(trial) : random.hop(best.get(turn).x());
      double blur = WIDEST_BLUR * unit * random.downTo(NARROWEST_START / WIDEST_BLUR);
      double[] end =
          descent.run(descent.enter(start, aim, blur), aim, blur, LAST_COARSE_BLUR * unit);
      for (int k = 0; k < aims.size(); k++) {
        double risk = fine.risk(end, aims.get(k));
        if (risk < best.get(k).risk()) {
          best.set(k, new Scored(end, risk));
        }
      }
    }
    return best.stream().map(Scored::x).toList();
  }

  /** Descends once more. The blur may lead off a narrow minimum, which is then kept as it was. */
  private double[] refine(WeightedDraws fine, double[] winner, TailRisk aim, double unit) {
    double[] end =
        new BlurredDescent(fine, goal.constraints(), solver, FINE_STEPS)
            .run(winner, aim, FIRST_FINE_BLUR * unit, LAST_FINE_BLUR * unit);
    return fine.risk(end, aim) < fine.risk(winner, aim) ? end : winner;
  }

  /** Adds the best of the ranked points that lie apart. */
  private static List<double[]> starts(List<double[]> first, List<Scored> ranked) {
    List<double[]> starts = new ArrayList<>(first);
    for (Scored point : ranked) {
      if (starts.size() < STARTS
          && starts.stream()
              .allMatch(
                  start -> MathArrays.distance1(start, point.x()) / 2 > RiskSearch.SAME_BASIN)) {
        starts.add(point.x());
      }
    }
    return starts;
  }

  /** Returns a difference of risk that matters: from the best point to the lower quartile. */
  private static double unit(List<Scored> ranked) {
    double[] risks = ranked.stream().mapToDouble(Scored::risk).distinct().toArray();
    return risks[(risks.length + 2) / 4] - risks[0];
  }

  private static List<Scored> ranked(Stream<double[]> points, ToDoubleFunction<double[]> risk) {
    return points
        .map(x -> new Scored(x, risk.applyAsDouble(x)))
        .sorted(Comparator.comparingDouble(Scored::risk))
        .toList();
  }
}
