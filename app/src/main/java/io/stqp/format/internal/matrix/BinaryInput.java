package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Reads the numbers of a binary file, whose types have NumPy's names, such as f8 and i4. */
final class BinaryInput {
  static final Set<String> TYPES =
      Set.of("f8", "f4", "i8", "i4", "i2", "i1", "u8", "u4", "u2", "u1", "b1");

  private static final int BLOCK_BYTES = 1 << 16;

  private final Source source;
  private final InputStream in;
  private final ByteOrder order;
  private byte[] block = {};
  private long position;

  BinaryInput(Source source, InputStream in, ByteOrder order) {
    this.source = source;
    this.in = in;
    this.order = order;
  }

  /** Returns how many bytes were consumed. */
  long position() {
    return position;
  }

  /** Returns the next few bytes, in a buffer that the next call reuses. */
  ByteBuffer take(int count) throws IOException {
    block = block.length < count ? new byte[count] : block;
    if (in.readNBytes(block, 0, count) < count) {
      throw source.fault("the header claims more than the file holds");
    }
    position += count;
    return ByteBuffer.wrap(block, 0, count).order(order);
  }

  String text(int count) throws IOException {
    return new String(take(count).array(), 0, count, StandardCharsets.ISO_8859_1);
  }

  void skipTo(long target) throws IOException {
    while (position < target) {
      take((int) Math.min(BLOCK_BYTES, target - position));
    }
  }

  double[][] matrix(String type, long height, long width, boolean byColumns) throws IOException {
    double[][] rows = source.allocate(height, width);
    double[] column = new double[byColumns ? rows.length : 0];
    for (int run = 0; run < (byColumns ? rows[0].length : rows.length); run++) {
      fill(type, byColumns ? column : rows[run]);
      for (int i = 0; i < column.length; i++) {
        rows[i][run] = column[i];
      }
    }
    return rows;
  }

  double[] numbers(String type, long count) throws IOException {
    return count == 0 ? new double[0] : matrix(type, 1, count, false)[0];
  }

  static int size(String type) {
    return type.charAt(1) - '0';
  }

  private void fill(String type, double[] target) throws IOException {
    for (int done = 0; done < target.length; ) {
      int count = Math.min(target.length - done, BLOCK_BYTES / size(type));
      ByteBuffer bytes = take(count * size(type));
      if (type.equals("f8")) {
        bytes.asDoubleBuffer().get(target, done, count);
      } else {
        for (int i = done; i < done + count; i++) {
          target[i] = decode(bytes, type);
        }
      }
      done += count;
    }
  }

  private static double decode(ByteBuffer bytes, String type) {
    return switch (type) {
      case "f4" -> bytes.getFloat();
      case "i8" -> (double) bytes.getLong();
      case "i4" -> bytes.getInt();
      case "i2" -> bytes.getShort();
      case "i1" -> bytes.get();
      case "u8" -> unsigned(bytes.getLong());
      case "u4" -> (double) Integer.toUnsignedLong(bytes.getInt());
      case "u2" -> bytes.getChar();
      default -> Byte.toUnsignedInt(bytes.get());
    };
  }

  private static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
  }
}
