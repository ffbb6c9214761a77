package io.stqp.study;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small piece of a run's work, such as one solve. Any process that has the scenario can do it,
 * and gets the same {@link UnitResult} as long as no time limit is hit. Immutable.
 *
 * <p>A unit holds no matrix: its name says which one to rebuild. Its input is what it needs of
 * earlier results, such as a point to start from. Both are opaque, and valid within one release.
 */
public final class Unit implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final byte[] input;

  /** Creates a unit from the {@link #name} and the {@link #input} of another. */
  public Unit(String name, byte[] input) {
    this.name = name;
    this.input = input.clone();
  }

  private Unit(Unit original, String name) {
    this.name = name;
    this.input = original.input;
  }

  /** Returns a unit with another name and the same input, which is not copied. */
  public Unit named(String other) {
    return new Unit(this, other);
  }

  /** Returns the name, which no other unit of the run has. */
  public String name() {
    return name;
  }

  /** Returns a copy of the input. */
  public byte[] input() {
    return input.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit that && name.equals(that.name) && Arrays.equals(input, that.input);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
