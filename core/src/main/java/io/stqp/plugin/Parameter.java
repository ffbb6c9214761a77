package io.stqp.plugin;

import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a plugin, as data. It is required unless it has a default or is made optional.
 * Keep it in a constant, which is also the typed key into {@link Arguments}.
 *
 * @param <T> the Java type of its values
 */
public final class Parameter<T> {
  /** The kinds of value. */
  public enum Kind {
    /** A {@code Double}. */
    NUMBER,
    /** An {@code Integer}. */
    INTEGER,
    /** A {@code Boolean}. */
    FLAG,
    /** A {@code String} from a fixed list. */
    CHOICE,
    /** A {@link SymmetricMatrix}. */
    MATRIX
  }

  private record Domain<T>(
      Kind kind, Class<T> type, Range range, List<String> choices, boolean takesNumber) {
    Domain(Kind kind, Class<T> type, Range range, List<String> choices) {
      this(kind, type, range, choices, false);
    }
  }

  private final String name;
  private final String description;
  private final Domain<T> domain;
  private final boolean required;
  private final @Nullable T defaultValue;

  private Parameter(
      String name,
      String description,
      Domain<T> domain,
      boolean required,
      @Nullable T defaultValue) {
    this.name = name;
    this.description = description;
    this.domain = domain;
    this.required = required;
    this.defaultValue = defaultValue;
  }

  /** Declares a real number. */
  public static Parameter<Double> number(String name, String description, Range range) {
    return of(name, description, new Domain<>(Kind.NUMBER, Double.class, range, List.of()));
  }

  /** Declares a whole number. */
  public static Parameter<Integer> integer(String name, String description, Range range) {
    return of(name, description, new Domain<>(Kind.INTEGER, Integer.class, range, List.of()));
  }

  /** Declares a switch. */
  public static Parameter<Boolean> flag(String name, String description) {
    return of(name, description, new Domain<>(Kind.FLAG, Boolean.class, Range.ANY, List.of()));
  }

  /** Declares one word out of several. */
  public static Parameter<String> choice(String name, String description, String... choices) {
    return of(
        name, description, new Domain<>(Kind.CHOICE, String.class, Range.ANY, List.of(choices)));
  }

  /** Declares a matrix, which a scenario gives inline, as a file or as a generator. */
  public static Parameter<SymmetricMatrix> matrix(String name, String description) {
    return of(
        name, description, new Domain<>(Kind.MATRIX, SymmetricMatrix.class, Range.ANY, List.of()));
  }

  /**
   * Declares a matrix for which one number may stand, such as a value for every entry. That number
   * arrives as a matrix of dimension 1.
   */
  public static Parameter<SymmetricMatrix> matrixOrNumber(String name, String description) {
    return of(
        name,
        description,
        new Domain<>(Kind.MATRIX, SymmetricMatrix.class, Range.ANY, List.of(), true));
  }

  private static <T> Parameter<T> of(String name, String description, Domain<T> domain) {
    return new Parameter<>(name, description, domain, true, null);
  }

  /** Returns this parameter with a value for when it is left out. */
  public Parameter<T> withDefault(T value) {
    return new Parameter<>(name, description, domain, false, check(value));
  }

  /** Returns this parameter as one that may be left out, and then has no value. */
  public Parameter<T> optional() {
    return new Parameter<>(name, description, domain, false, null);
  }

  /** Returns the key in a scenario. */
  public String name() {
    return name;
  }

  /** Returns the help text. */
  public String description() {
    return description;
  }

  /** Returns the kind of value. */
  public Kind kind() {
    return domain.kind();
  }

  /** Tells whether this is a matrix for which one number may stand. */
  public boolean isMatrixOrNumber() {
    return domain.takesNumber();
  }

  /** Returns the range of a number or an integer. */
  public Range range() {
    return domain.range();
  }

  /** Returns the words of a choice. */
  public List<String> choices() {
    return domain.choices();
  }

  /** Tells whether a value must be given, or fitted. */
  public boolean isRequired() {
    return required;
  }

  /** Returns the default, if any. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /**
   * Returns a value in this parameter's type. Any {@link Number} serves as a number.
   *
   * @throws InvalidInputException if the value is of another kind or out of range
   */
  public T check(Object value) {
    Object checked =
        switch (kind()) {
          case NUMBER -> Double.valueOf(inRange(value));
          case INTEGER -> Integer.valueOf(whole(inRange(value)));
          case FLAG -> expect(value instanceof Boolean, "true or false", value);
          case CHOICE ->
              expect(
                  value instanceof String word && choices().contains(word),
                  "one of " + String.join(", ", choices()),
                  value);
          case MATRIX ->
              isMatrixOrNumber() && value instanceof Number
                  ? SymmetricMatrix.of(new double[][] {{inRange(value)}})
                  : expect(value instanceof SymmetricMatrix, "a matrix", value);
        };
    return domain.type().cast(checked);
  }

  private double inRange(Object value) {
    double number = ((Number) expect(value instanceof Number, "a number", value)).doubleValue();
    if (range().contains(number)) {
      return number;
    }
    String hint = "";
    if (range().max() <= 1 && number > 1 && range().contains(number / 100)) {
      double share = BigDecimal.valueOf(number).movePointLeft(2).doubleValue();
      hint = "; for " + Range.text(number) + " %, write " + Range.text(share);
    }
    throw new InvalidInputException(
        name + " must be " + range() + ", but is " + Range.text(number) + hint);
  }

  private int whole(double number) {
    if (Math.abs(number) > Integer.MAX_VALUE) {
      throw new InvalidInputException(name + " is too large: " + Range.text(number));
    }
    expect(number == Math.rint(number), "a whole number", number);
    return (int) number;
  }

  private Object expect(boolean holds, String expectation, Object value) {
    if (!holds) {
      throw new InvalidInputException(name + " must be " + expectation + ", but is " + value);
    }
    return value;
  }

  @Override
  public String toString() {
    return name;
  }
}
