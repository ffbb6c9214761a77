package io.stqp.study.internal;

import io.stqp.solver.Solution;
import io.stqp.solver.StopReason;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Writes the input or the result of a unit, bit for bit. {@link Decoder} reads in the same order.
 */
public final class Encoder {
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  private Encoder() {}

  public static Encoder forInput() {
    return new Encoder();
  }

  /** Starts the result of a unit that ran to its end. */
  public static Encoder forResult() {
    return new Encoder().flag(true);
  }

  /** Starts a result with a solution. It is finished unless the solve was cancelled. */
  public static Encoder forResult(Solution solution) {
    double[] x = solution.x();
    return new Encoder()
        .flag(solution.stopReason() != StopReason.CANCELLED)
        .weights(x)
        .number(solution.value())
        .number(solution.lowerBound())
        .text(solution.status().name())
        .text(solution.stopReason().name());
  }

  public Encoder flag(boolean flag) {
    room(1).put((byte) (flag ? 1 : 0));
    return this;
  }

  public Encoder count(int count) {
    room(Integer.BYTES).putInt(count);
    return this;
  }

  public Encoder number(double number) {
    room(Double.BYTES).putDouble(number);
    return this;
  }

  public Encoder optional(OptionalDouble number) {
    return flag(number.isPresent()).number(number.orElse(0));
  }

  public Encoder numbers(double... numbers) {
    count(numbers.length);
    for (double number : numbers) {
      number(number);
    }
    return this;
  }

  public Encoder text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    count(bytes.length).room(bytes.length).put(bytes);
    return this;
  }

  /** Writes a point, of which only the weights that are not 0 take room. */
  public Encoder weights(double[] x) {
    return count(x.length).point(SparsePoint.of(x));
  }

  Encoder point(SparsePoint point) {
    numbers(point.weights());
    for (int index : point.support()) {
      count(index);
    }
    return this;
  }

  public Unit toUnit(String name) {
    return new Unit(name, Arrays.copyOf(buffer.array(), buffer.position()));
  }

  public UnitResult toResult() {
    return new UnitResult(Arrays.copyOf(buffer.array(), buffer.position()));
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
