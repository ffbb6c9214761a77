package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One array in NumPy's format, versions 1 to 3. An array with a single axis is one row. */
final class NpyArray {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final String SHAPE = "\\((?:(\\d{1,18})L?, *)?(\\d{1,18})L?,? *\\)";

  private final Source source;
  private final InputStream in;
  private final String header;

  /** Reads the header. */
  NpyArray(Source source, InputStream in) throws IOException {
    this.source = source;
    this.in = in;
    BinaryInput start = new BinaryInput(source, in, ByteOrder.LITTLE_ENDIAN);
    boolean marked = start.text(MAGIC.length()).equals(MAGIC);
    int version = start.take(2).get();
    int length = version == 1 ? start.take(2).getChar() : start.take(4).getInt();
    if (!marked || version < 1 || version > 3 || length < 0 || length > MAX_HEADER_BYTES) {
      throw source.fault("the .npy header is damaged, or of a version after 3");
    }
    this.header = start.text(length);
  }

  /** Tells whether the array has one or two axes of floats, integers or booleans. */
  boolean isNumeric() {
    return entry("descr", "'[<>|=](" + String.join("|", BinaryInput.TYPES) + ")'").find()
        && entry("shape", SHAPE).find();
  }

  long height() {
    String first = shape().group(1);
    return first == null ? 1 : Long.parseLong(first);
  }

  long width() {
    return Long.parseLong(shape().group(2));
  }

  /** Returns the bytes that the entries take. */
  double size() {
    return (double) BinaryInput.size(descriptor().group(2)) * (double) height() * (double) width();
  }

  double[][] read() throws IOException {
    Matcher descriptor = descriptor();
    boolean byColumns = field("fortran_order", "(True|False)", "an order").group(1).equals("True");
    ByteOrder order =
        descriptor.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    double[][] rows =
        new BinaryInput(source, in, order)
            .matrix(descriptor.group(2), height(), width(), byColumns);
    if (in.read() >= 0) {
      throw source.fault("the file goes on after the array that its header describes");
    }
    return rows;
  }

  private Matcher descriptor() {
    Matcher descriptor = field("descr", "'([<>|=])(\\w+)'", "a plain type of number");
    if (!BinaryInput.TYPES.contains(descriptor.group(2))) {
      throw source.fault(
          "the array has the type "
              + Source.quote(descriptor.group(2))
              + "; save it with astype(float)");
    }
    return descriptor;
  }

  private Matcher shape() {
    return field("shape", SHAPE, "one or two axes");
  }

  private Matcher field(String key, String value, String expected) {
    Matcher matcher = entry(key, value);
    if (!matcher.find()) {
      throw source.fault("the .npy header must give " + expected + " as '" + key + "'");
    }
    return matcher;
  }

  private Matcher entry(String key, String value) {
    return Pattern.compile("'" + key + "' *: *" + value).matcher(header);
  }
}
