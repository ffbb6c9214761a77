package io.stqp.engine;

import io.stqp.portfolio.Coverage;
import io.stqp.portfolio.Holdings;
import io.stqp.portfolio.Outlook;
import io.stqp.portfolio.Strategy;
import io.stqp.solver.Solution;
import io.stqp.study.Decision;
import io.stqp.study.Score;
import io.stqp.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The one decision of a run to act on: that of the first counterpart that promises a level, or else
 * of the first, at the first risk aversion. After a backtest it is the decision for the next
 * period. Later releases may add components.
 *
 * @param variant the counterpart, and the level of its promise
 * @param solution the weights, with the promise as their value
 * @param expectedReturn per row, less the benchmark's; NaN if it is unknown
 * @param volatility likewise
 * @param promisedVolatility what the realised volatility per row stays within, at the level. The
 *     rest of the objective is certain, so this is the same promise. NaN if there is none.
 * @param uncalibratedVolatility what the model alone promises for these weights, if the promise is
 *     calibrated and calibration left the weights as they were; else NaN
 * @param tested how this counterpart fared in the backtest, if there was one
 * @param trades one for each label and each other position, if today's holdings were given
 */
public record Advice(
    Variant variant,
    Solution solution,
    double expectedReturn,
    double volatility,
    double promisedVolatility,
    double uncalibratedVolatility,
    Optional<Strategy> tested,
    List<Trade> trades) {
  /** Weights that differ by less print alike. */
  private static final double SAME_WEIGHT = 5e-5;

  /** A change of one position. All are shares of the whole. */
  public record Trade(String label, double current, double target) {
    /** A solver's rounding, and far below any trade. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Returns what is bought; negative for a sale. */
    public double change() {
      return Math.abs(target - current) < NEGLIGIBLE ? 0 : target - current;
    }
  }

  /** Copies the trades. */
  public Advice {
    trades = List.copyOf(trades);
  }

  /** Tells whether the promise was corrected from its own past. */
  public boolean calibrated() {
    return tested.flatMap(Strategy::calibrated).isPresent();
  }

  /** Returns how often such a promise held in the backtest. */
  public Optional<Coverage> coverage() {
    return tested.flatMap(strategy -> strategy.finalTrack().coverage());
  }

  /** Returns ½‖x − current‖₁, if today's holdings were given. */
  public OptionalDouble turnover() {
    return trades.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            trades.stream().mapToDouble(trade -> Math.max(0, trade.change())).sum());
  }

  static Optional<Advice> of(Results results) {
    List<Decision> decisions = results.decisions();
    if (results.partial()
        || decisions.isEmpty()
        || (results.portfolio().isEmpty() && results.current().isEmpty())) {
      return Optional.empty();
    }
    // The decisions and the strategies both start with the counterparts in the scenario's order.
    int rule =
        IntStream.range(0, decisions.size())
            .filter(k -> decisions.get(k).variant().level().isPresent())
            .findFirst()
            .orElse(0);
    Decision decision = decisions.get(rule);
    Optional<Strategy> tested =
        results.backtests().stream()
            .limit(1)
            .flatMap(run -> run.result().strategies().stream().skip(rule))
            .findFirst();
    Optional<Outlook> next = tested.flatMap(Strategy::next);
    Solution solution = next.map(Outlook::solution).orElse(decision.solution());
    double mean =
        next.map(Outlook::expectedReturn)
            .orElse(decision.score(Score.EXPECTED_RETURN).orElse(Double.NaN));
    return Optional.of(
        new Advice(
            decision.variant(),
            solution,
            mean,
            next.map(Outlook::volatility)
                .orElse(decision.score(Score.VOLATILITY).orElse(Double.NaN)),
            results
                .portfolio()
                .map(facts -> promisedVolatility(decision.variant(), solution, mean, facts))
                .orElse(Double.NaN),
            tested.flatMap(Strategy::calibrated).isPresent()
                ? byTheModel(results, decision, solution, mean)
                : Double.NaN,
            next.isPresent() ? tested : Optional.empty(),
            results
                .current()
                .map(held -> trades(results.labels(), held, solution.x()))
                .orElse(List.of())));
  }

  private static double byTheModel(
      Results results, Decision plain, Solution solution, double mean) {
    double[] x = solution.x();
    double[] own = plain.solution().x();
    return results
        .portfolio()
        .filter(facts -> facts.lookback() == results.backtests().get(0).result().window())
        .filter(
            facts ->
                IntStream.range(0, x.length).allMatch(i -> Math.abs(x[i] - own[i]) < SAME_WEIGHT))
        .map(facts -> promisedVolatility(plain.variant(), plain.solution(), mean, facts))
        .orElse(Double.NaN);
  }

  /** Solves λ·variance − r'x + c'x ≤ t for the root of the variance. */
  private static double promisedVolatility(
      Variant variant, Solution solution, double mean, PortfolioFacts facts) {
    if (variant.level().isEmpty()) {
      return Double.NaN;
    }
    double[] x = solution.x();
    double variance = solution.value();
    for (int i = 0; i < facts.linearTerm().size(); i++) {
      variance -= facts.linearTerm().get(i) * x[i];
    }
    if (variant.riskAversion().isPresent()) {
      variance = (variance + mean) / variant.riskAversion().getAsDouble();
    }
    return Math.sqrt(Math.max(0, variance));
  }

  private static List<Trade> trades(List<String> labels, Holdings held, double[] x) {
    List<Trade> trades = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      trades.add(new Trade(labels.get(i), held.weights().get(i), x[i]));
    }
    held.others().forEach(other -> trades.add(new Trade(other.name(), other.weight(), 0)));
    return trades;
  }
}
