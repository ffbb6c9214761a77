package io.stqp.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A counterpart at one point of its grid.
 *
 * @param parameters numbers, flags and words, with those the counterpart derived from them
 * @param level the probability with which the counterpart promises its value, if it does
 * @param riskAversion λ of a mean-variance portfolio
 * @param confidence the probability that the promise is true, if it rests on draws
 */
public record Variant(
    String counterpart,
    Map<String, Object> parameters,
    OptionalDouble level,
    OptionalDouble riskAversion,
    OptionalDouble confidence) {
  /** Copies the parameters, in their order. */
  public Variant {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** Creates a variant whose promise, if any, does not rest on draws. */
  public Variant(
      String counterpart,
      Map<String, Object> parameters,
      OptionalDouble level,
      OptionalDouble riskAversion) {
    this(counterpart, parameters, level, riskAversion, OptionalDouble.empty());
  }

  /** Returns a numeric parameter, if the counterpart has it. */
  public OptionalDouble number(String parameter) {
    return parameters.get(parameter) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** Returns the counterpart and its parameters for people, such as {@code cce alpha=0.95}. */
  public String label() {
    StringBuilder label = new StringBuilder(counterpart);
    for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
      Object value = parameter.getValue();
      label.append(' ').append(parameter.getKey()).append('=');
      label.append(value instanceof Double number ? shortened(number) : value);
    }
    return label.toString();
  }

  private static String shortened(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    // What was typed stays whole, so that 0.999999999 is not called 1; what was derived is rounded.
    BigDecimal exact = BigDecimal.valueOf(number);
    BigDecimal rounded =
        (exact.precision() <= 13 ? exact : exact.round(new MathContext(6))).stripTrailingZeros();
    return Math.abs(number) >= 1 && Math.abs(number) < 1e9
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
