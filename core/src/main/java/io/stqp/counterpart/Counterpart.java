package io.stqp.counterpart;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The deterministic StQP that stands for the uncertain one, or under a model without a triple the
 * risk to minimise on its draws. Immutable.
 */
public final class Counterpart {
  private final @Nullable SymmetricMatrix matrix;
  private final @Nullable TailRisk risk;
  private final OptionalDouble level;
  private final Map<String, Double> derived;

  private Counterpart(
      @Nullable SymmetricMatrix matrix,
      @Nullable TailRisk risk,
      OptionalDouble level,
      Map<String, Double> derived) {
    this.matrix = matrix;
    this.risk = risk;
    this.level = level;
    this.derived = derived;
  }

  /** Returns the counterpart that minimises x'Qx for this Q. */
  public static Counterpart of(SymmetricMatrix matrix) {
    return new Counterpart(matrix, null, OptionalDouble.empty(), Map.of());
  }

  /**
   * Returns the counterpart that minimises a risk on the model's draws. A quantile is promised at
   * its level, with the scenario's confidence. A tail mean is estimated, and promises nothing.
   */
  public static Counterpart minimising(TailRisk risk) {
    boolean promises = risk.measure() == TailRisk.Measure.QUANTILE;
    OptionalDouble level = promises ? OptionalDouble.of(risk.alpha()) : OptionalDouble.empty();
    return new Counterpart(null, risk, level, Map.of());
  }

  /** Adds the promise that, under the model, P[x'Q̃x ≤ x'Qx] is at least α for every x. */
  public Counterpart promising(double alpha) {
    return new Counterpart(matrix, risk, OptionalDouble.of(alpha), derived);
  }

  /** Adds a figure that results show beside the parameters, such as the radius for a level. */
  public Counterpart deriving(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(derived);
    more.put(name, value);
    return new Counterpart(matrix, risk, level, Collections.unmodifiableMap(more));
  }

  /**
   * Returns Q.
   *
   * @throws InvalidInputException if this counterpart minimises a {@link #risk}
   */
  public SymmetricMatrix matrix() {
    if (matrix == null) {
      throw new InvalidInputException(
          "under a model without a triple, a quantile or a tail mean is not one quadratic program");
    }
    return matrix;
  }

  /** Returns the risk to minimise on draws, if there is no one matrix. */
  public Optional<TailRisk> risk() {
    return Optional.ofNullable(risk);
  }

  /** Returns the promised level α, if there is a promise. */
  public OptionalDouble level() {
    return level;
  }

  /** Returns the derived figures by name. */
  public Map<String, Double> derived() {
    return derived;
  }
}
