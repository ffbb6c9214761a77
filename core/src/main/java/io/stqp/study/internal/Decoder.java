package io.stqp.study.internal;

import io.stqp.solver.Solution;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
  private final ByteBuffer buffer;

  private Decoder(byte[] bytes) {
    this.buffer = ByteBuffer.wrap(bytes);
  }

  public static Decoder of(Unit unit) {
    return new Decoder(unit.input());
  }

  /** Opens a result other than {@link UnitResult#NONE}. */
  public static Decoder of(UnitResult result) {
    Decoder decoder = new Decoder(result.bytes());
    decoder.buffer.position(1);
    return decoder;
  }

  public boolean flag() {
    return buffer.get() == 1;
  }

  public int count() {
    return buffer.getInt();
  }

  public double number() {
    return buffer.getDouble();
  }

  public OptionalDouble optional() {
    boolean present = flag();
    double number = number();
    return present ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  public double[] numbers() {
    double[] numbers = new double[count()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = number();
    }
    return numbers;
  }

  public String text() {
    byte[] bytes = new byte[count()];
    buffer.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  public double[] weights() {
    double[] x = new double[count()];
    SparsePoint point = point();
    for (int k = 0; k < point.support().length; k++) {
      x[point.support()[k]] = point.weights()[k];
    }
    return x;
  }

  public Solution solution() {
    return Solution.restore(
        weights(), number(), number(), Status.valueOf(text()), StopReason.valueOf(text()));
  }

  SparsePoint point() {
    double[] weights = numbers();
    int[] support = new int[weights.length];
    for (int k = 0; k < support.length; k++) {
      support[k] = count();
    }
    return new SparsePoint(support, weights);
  }
}
