package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads NumPy's .npy format, versions 1 to 3: one or two axes of floats, integers or booleans. */
public final class Npy {
  public static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final Set<String> TYPES =
      Set.of("f8", "f4", "i8", "i4", "i2", "i1", "u8", "u4", "u2", "u1", "b1");

  private final Source source;
  private final String header;

  private Npy(Source source) throws IOException {
    this.source = source;
    int version = take(new byte[8]).get(6);
    ByteBuffer field = take(new byte[version == 1 ? 2 : 4]);
    int length = version == 1 ? field.getChar() : field.getInt();
    if (version < 1 || version > 3 || length < 0 || length > MAX_HEADER_BYTES) {
      throw source.fault("the .npy header is damaged, or of a version after 3");
    }
    this.header = new String(take(new byte[length]).array(), StandardCharsets.ISO_8859_1);
  }

  /** Returns the array; one with a single axis becomes one row. */
  public static RawMatrix read(Source source) throws IOException {
    return new RawMatrix(new Npy(source).read());
  }

  private double[][] read() throws IOException {
    Matcher descriptor = field("descr", "'([<>|=])(\\w+)'", "a plain type of number");
    String type = descriptor.group(2);
    if (!TYPES.contains(type)) {
      throw source.fault(
          "the array has the type " + Source.quote(type) + "; save it with astype(float)");
    }
    boolean byColumns = field("fortran_order", "(True|False)", "an order").group(1).equals("True");
    Matcher shape =
        field("shape", "\\((?:(\\d{1,18})L?, *)?(\\d{1,18})L?,? *\\)", "one or two axes");
    long height = shape.group(1) == null ? 1 : Long.parseLong(shape.group(1));
    long width = Long.parseLong(shape.group(2));
    int size = type.charAt(1) - '0';
    source.requireRoom(
        (double) height * (double) width * size, "a " + height + " x " + width + " matrix");
    double[][] rows = source.allocate(height, width);
    ByteOrder order =
        descriptor.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    fill(rows, type, order, byColumns);
    return rows;
  }

  private void fill(double[][] rows, String type, ByteOrder order, boolean byColumns)
      throws IOException {
    double[] column = new double[rows.length];
    int length = byColumns ? rows.length : rows[0].length;
    long runBytes = (long) length * (type.charAt(1) - '0');
    if (runBytes > Lines.MAX_LINE_BYTES) {
      throw source.fault("an axis of " + length + " entries is too long for a matrix");
    }
    byte[] bytes = new byte[(int) runBytes];
    for (int run = 0; run < (byColumns ? rows[0].length : rows.length); run++) {
      decode(take(bytes).order(order), type, byColumns ? column : rows[run]);
      for (int i = 0; byColumns && i < length; i++) {
        rows[i][run] = column[i];
      }
    }
    // Reading on to the end also makes gzip verify its checksum.
    if (source.bytes().read() >= 0) {
      throw source.fault("the file goes on after the array that its header describes");
    }
  }

  private static void decode(ByteBuffer bytes, String type, double[] target) {
    if (type.equals("f8")) {
      bytes.asDoubleBuffer().get(target);
      return;
    }
    for (int i = 0; i < target.length; i++) {
      target[i] =
          switch (type) {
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
  }

  private static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
  }

  private Matcher field(String key, String value, String expected) {
    Matcher matcher = Pattern.compile("'" + key + "' *: *" + value).matcher(header);
    if (!matcher.find()) {
      throw source.fault("the .npy header must give " + expected + " as '" + key + "'");
    }
    return matcher;
  }

  private ByteBuffer take(byte[] bytes) throws IOException {
    if (source.bytes().readNBytes(bytes, 0, bytes.length) < bytes.length) {
      throw source.fault("the header claims more than the file holds");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
