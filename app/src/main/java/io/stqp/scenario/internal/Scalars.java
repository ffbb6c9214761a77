package io.stqp.scenario.internal;

import io.stqp.generator.Generators;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.solver.SolveOptions;
import io.stqp.study.internal.sampled.Sampling;

/** The name, range and default of each key with a single value, for the builder and for YAML. */
public final class Scalars {
  /** The window of a backtest whose portfolio has no lookback. */
  public static final int DEFAULT_WINDOW = 252;

  public static final Parameter<Integer> INSTANCES =
      count("instances", "How often random inputs are drawn.", 1, 1_000_000).withDefault(1);
  public static final Parameter<Integer> REPLICATIONS =
      count("replications", "How often the study is repeated under derived seeds.", 1, 100_000)
          .withDefault(1);
  public static final Parameter<Integer> REALIZATIONS =
      count("realizations", "Draws that box is built from; 100 by default.", 0, 2_000_000_000)
          .optional();
  public static final Parameter<Integer> OUT_OF_SAMPLE =
      count("out-of-sample", "Fresh draws to score each decision on.", 0, 2_000_000_000)
          .withDefault(0);
  public static final Parameter<Boolean> WAIT_AND_SEE =
      Parameter.flag("wait-and-see", "Whether to solve every realization too.").withDefault(false);
  public static final Parameter<Boolean> PRICE =
      Parameter.flag("price", "Whether to solve the nominal problem, to price each decision.")
          .withDefault(true);
  public static final Parameter<Double> RISK_LEVEL =
      Parameter.number(
              "risk-level",
              "The level of each decision's Value-at-Risk and expected shortfall.",
              Range.PROBABILITY)
          .withDefault(0.95);
  public static final Parameter<Double> CONFIDENCE =
      Parameter.number(
              "confidence", "The probability that a promise from draws is true.", Range.PROBABILITY)
          .withDefault(Sampling.DEFAULT_CONFIDENCE);
  public static final Parameter<Integer> DRAWS =
      count(
              "draws",
              "Without a triple: draws that choose a decision, and others that measure it.",
              2,
              10_000_000)
          .withDefault(Sampling.DEFAULT_DRAWS);
  public static final Parameter<Double> GAP =
      Parameter.number("gap", "The relative gap that counts as proof.", Range.atLeast(0).below(1))
          .withDefault(SolveOptions.DEFAULT_GAP);
  public static final Parameter<Double> TIME_LIMIT =
      Parameter.number("time-limit", "Seconds for each solve.", Range.atLeast(0)).optional();

  public static final Parameter<Integer> DIMENSION =
      count("dimension", "The number of rows and of columns.", 1, 1_000_000);
  public static final Parameter<Double> DENSITY = share("density", "The share of convex edges.");
  public static final Parameter<Integer> NOWAK_SEED =
      count("seed", "Fixes the matrix for all instances.", 0, Generators.MAX_NOWAK_SEED).optional();
  public static final Parameter<String> GENERATOR =
      Parameter.choice("type", "The generator.", "uniform", "nowak", "identity");

  public static final Parameter<Double> FROM =
      Parameter.number("from", "The first value.", Range.ANY);
  public static final Parameter<Double> TO = Parameter.number("to", "The last value.", Range.ANY);
  public static final Parameter<Double> STEP =
      Parameter.number("step", "The spacing.", Range.above(0));

  public static final Parameter<String> OBJECTIVE =
      Parameter.choice("objective", "What to minimise.", "mean-variance", "minimum-variance")
          .withDefault("mean-variance");
  public static final Parameter<Double> RISK_AVERSION =
      Parameter.number("risk-aversion", "The weight of variance against return.", Range.above(0))
          .withDefault(1.0);
  public static final Parameter<Integer> HORIZON =
      count("horizon", "Rows per holding period.", 1, 1_000_000).withDefault(21);
  public static final Parameter<String> SHRINKAGE =
      Parameter.choice(
              "shrinkage", "How to shrink the sample covariance.", "none", "ledoit-wolf", "auto")
          .withDefault("none");

  public static final Parameter<Integer> LOOKBACK =
      count("lookback", "The last rows, which decisions use; all by default.", 2, 1_000_000_000)
          .optional();
  public static final Parameter<Double> ROWS_PER_YEAR =
      Parameter.number(
              "rows-per-year", "For annual figures; from the dates by default.", Range.above(0))
          .optional();
  public static final Parameter<String> UNIVERSE =
      Parameter.choice(
              "universe", "Whether assets join and leave as they have prices.", "fixed", "changing")
          .withDefault("fixed");

  public static final Parameter<Double> MIN_WEIGHT = share("min-weight", "The floor of a weight.");
  public static final Parameter<Double> MAX_WEIGHT = share("max-weight", "The cap of a weight.");
  public static final Parameter<Double> GROUP_MIN =
      share("min", "The least total.").withDefault(0.0);
  public static final Parameter<Double> GROUP_MAX =
      share("max", "The greatest total.").withDefault(1.0);
  public static final Parameter<Double> LINEAR_MIN =
      Parameter.number("min", "The least value of coefficients'x.", Range.ANY).optional();
  public static final Parameter<Double> LINEAR_MAX =
      Parameter.number("max", "The greatest value of coefficients'x.", Range.ANY).optional();
  public static final Parameter<Integer> MAX_HOLDINGS =
      count("max-holdings", "The most weights that may be positive.", 1, 1_000_000).optional();
  public static final Parameter<Double> BUY_IN =
      share("buy-in", "The least size of a weight that is not 0.");

  public static final Parameter<Double> MIN_RETURN =
      Parameter.number("min-return", "The least mean return per row of a portfolio.", Range.ANY)
          .optional();
  public static final Parameter<Double> MAX_TURNOVER =
      share("max-turnover", "The most that may be bought, as a share of the whole.").optional();

  public static final Parameter<Integer> WINDOW =
      count(
              "window",
              "Rows that each fit looks back on; lookback by default, or else 252.",
              2,
              1_000_000_000)
          .optional();
  public static final Parameter<Double> TRADING_COST =
      Parameter.number(
              "trading-cost",
              "The share of each purchase and sale that is charged.",
              Range.atLeast(0).below(1))
          .withDefault(0.0);
  public static final Parameter<Boolean> CALIBRATE =
      Parameter.flag("calibrate", "Whether to correct promises by past errors.").withDefault(false);

  private Scalars() {}

  public static <T> T defaultOf(Parameter<T> parameter) {
    return parameter.defaultValue().orElseThrow();
  }

  private static Parameter<Integer> count(String name, String description, int min, int max) {
    return Parameter.integer(name, description, Range.atLeast(min).atMost(max));
  }

  private static Parameter<Double> share(String name, String description) {
    return Parameter.number(name, description, Range.atLeast(0).atMost(1));
  }
}
