package io.stqp.counterpart;

import io.stqp.problem.SymmetricMatrix;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The deterministic StQP that stands for the uncertain one. Immutable. */
public final class Counterpart {
  private final SymmetricMatrix matrix;
  private final OptionalDouble level;
  private final Map<String, Double> derived;

  private Counterpart(SymmetricMatrix matrix, OptionalDouble level, Map<String, Double> derived) {
    this.matrix = matrix;
    this.level = level;
    this.derived = derived;
  }

  /** Returns the counterpart that minimises x'Qx for this Q. */
  public static Counterpart of(SymmetricMatrix matrix) {
    return new Counterpart(matrix, OptionalDouble.empty(), Map.of());
  }

  /** Adds the promise that, under the model, P[x'Q̃x ≤ x'Qx] is at least α for every x. */
  public Counterpart promising(double alpha) {
    return new Counterpart(matrix, OptionalDouble.of(alpha), derived);
  }

  /** Adds a figure that results show beside the parameters, such as the radius for a level. */
  public Counterpart deriving(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(derived);
    more.put(name, value);
    return new Counterpart(matrix, level, Collections.unmodifiableMap(more));
  }

  /** Returns Q. */
  public SymmetricMatrix matrix() {
    return matrix;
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
