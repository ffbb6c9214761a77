package io.stqp.study;

/** A figure about one decision x, whose counterpart has the optimal value t. */
public enum Score {
  /** The counterpart's value t: what the decision promises. */
  VALUE("value"),
  /** The expected value x'E[Q̃]x. */
  NOMINAL_VALUE("nominalValue"),
  /** The expected value less the least expected value: what the protection costs. */
  PRICE("price"),
  /** The mean of x'Q̃x over the realizations. */
  EMPIRICAL_VALUE("empiricalValue"),
  /** The share of the realizations with x'Q̃x ≤ t. */
  COVERAGE("coverage"),
  /** The mean of x'Q̃x over fresh draws. */
  OUT_OF_SAMPLE_VALUE("outOfSampleValue"),
  /** The share of the fresh draws with x'Q̃x ≤ t. */
  OUT_OF_SAMPLE_COVERAGE("outOfSampleCoverage"),
  /** P[x'Q̃x ≤ t] under the model. */
  MODEL_COVERAGE("modelCoverage"),
  /** The quantile of x'Q̃x under the model, at the study's risk level. */
  VALUE_AT_RISK("valueAtRisk"),
  /** The mean of x'Q̃x beyond that quantile. */
  EXPECTED_SHORTFALL("expectedShortfall"),
  /** A portfolio's mean return per row of its table, less the benchmark's if there is one. */
  EXPECTED_RETURN("expectedReturn"),
  /** The standard deviation of that return. */
  VOLATILITY("volatility"),
  /** The mean return times the rows in a year. */
  ANNUAL_RETURN("annualReturn"),
  /** The volatility times the root of the rows in a year. */
  ANNUAL_VOLATILITY("annualVolatility"),
  /** ½‖x − current‖₁, from today's holdings. */
  TURNOVER("turnover");

  private final String key;

  Score(String key) {
    this.key = key;
  }

  /** Returns the name in JSON and CSV files. */
  public String key() {
    return key;
  }
}
