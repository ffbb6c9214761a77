package io.stqp.study;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What came of a {@link Unit}, as opaque bytes that can be sent or stored. Immutable. */
public final class UnitResult implements Serializable {
  /** The result of a unit that a cancellation stopped before it had anything to show. */
  public static final UnitResult NONE = new UnitResult(new byte[0]);

  private static final long serialVersionUID = 1L;

  /** The first byte is 1 if the unit was finished. */
  private final byte[] bytes;

  /** Creates a result from the {@link #bytes} of another. */
  public UnitResult(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** Returns a copy of the bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Tells whether the unit ran to its end. A cancelled solve has a point, but is unfinished. */
  public boolean isFinished() {
    return bytes.length > 0 && bytes[0] == 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitResult that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
