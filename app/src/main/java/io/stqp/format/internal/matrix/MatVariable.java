package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** One variable of a MAT-file: a dense or sparse array, or a struct whose fields may be such. */
final class MatVariable {
  /** The types of data elements by their codes, in NumPy's names. */
  private static final List<String> TYPES =
      List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

  private static final int STRUCT = 2;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;
  private static final int COMPLEX = 0x800;
  private static final int LOGICAL = 0x200;
  private static final int MAX_NAME_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 8;

  private final Source source;
  private final BinaryInput in;
  private boolean loaded;

  /** A data element, whose content comes next and whose padding ends at {@code end}. */
  private record Element(int type, long bytes, long end) {}

  MatVariable(Source source, BinaryInput in) {
    this.source = source;
    this.in = in;
  }

  /** Offers the arrays, and tells whether one was taken, in which case all is read. */
  boolean offerTo(ArrayChoice choice) throws IOException {
    Element whole = element();
    offer(choice, "", 0);
    if (loaded) {
      in.skipTo(Math.min(whole.end(), whole.bytes() + 8));
    }
    return loaded;
  }

  private void offer(ArrayChoice choice, String path, int depth) throws IOException {
    double[] header = numbers();
    require(header.length == 2);
    int flags = (int) (long) header[0];
    int kind = flags & 0xff;
    double[] shape = kind == OPAQUE ? new double[0] : numbers();
    String own = text();
    String name = depth == 0 ? own : path;
    if (name.isEmpty()) {
      return; // MATLAB's own store for objects.
    }
    if (kind == STRUCT && depth < MAX_DEPTH && Arrays.equals(shape, new double[] {1, 1})) {
      offerFields(choice, name, depth);
    } else if (kind < SPARSE || kind > LAST_NUMERIC) {
      choice.offerOther(name, "no array of numbers");
    } else if (shape.length != 2 || (flags & COMPLEX) != 0) {
      choice.offerOther(name, shape.length == 2 ? "complex" : shape.length + " axes");
    } else {
      long height = (long) shape[0];
      long width = (long) shape[1];
      choice.offer(
          name,
          height,
          width,
          () -> {
            loaded = true;
            return new RawMatrix(
                kind == SPARSE
                    ? sparse(height, width, (flags & LOGICAL) != 0)
                    : dense(height, width));
          });
    }
  }

  private void offerFields(ArrayChoice choice, String name, int depth) throws IOException {
    double[] length = numbers();
    String names = text();
    require(length.length == 1 && (length[0] >= 1 || names.isEmpty()));
    for (int at = 0; at < names.length(); at += (int) length[0]) {
      int end = names.indexOf(0, at);
      require(end >= 0 && length[0] <= names.length());
      Element field = element();
      if (field.bytes() > 0) {
        offer(choice, name + "." + names.substring(at, end), depth + 1);
      }
      in.skipTo(field.end());
    }
  }

  /** MATLAB stores whole numbers in the smallest type that holds them, whatever their class. */
  private double[][] dense(long height, long width) throws IOException {
    Element entries = element();
    String type = type(entries);
    require((double) entries.bytes() == (double) height * (double) width * BinaryInput.size(type));
    return in.matrix(type, height, width, true);
  }

  private double[][] sparse(long height, long width, boolean logical) throws IOException {
    double[] rows = numbers();
    double[] columns = SparseEntries.expand(source, numbers(), rows.length);
    // The values of a logical matrix are bytes under the type of doubles, and all are 1.
    double[] stored =
        logical ? DoubleStream.generate(() -> 1).limit(rows.length).toArray() : numbers();
    require(stored.length >= columns.length);
    return SparseEntries.spread(
        source, height, width, rows, columns, Arrays.copyOf(stored, columns.length));
  }

  private double[] numbers() throws IOException {
    Element element = element();
    String type = type(element);
    double[] numbers = in.numbers(type, element.bytes() / BinaryInput.size(type));
    in.skipTo(element.end());
    return numbers;
  }

  private String text() throws IOException {
    Element element = element();
    require(element.bytes() <= MAX_NAME_BYTES);
    String text = in.text((int) element.bytes());
    in.skipTo(element.end());
    return text;
  }

  /** Up to four bytes of content may share eight bytes with their type and their length. */
  private Element element() throws IOException {
    int first = in.take(4).getInt();
    if (first >>> 16 != 0) {
      require(first >>> 16 <= 4);
      return new Element(first & 0xffff, first >>> 16, in.position() + 4);
    }
    long bytes = Integer.toUnsignedLong(in.take(4).getInt());
    return new Element(first, bytes, in.position() + (bytes + 7) / 8 * 8);
  }

  private String type(Element element) {
    require(element.type() < TYPES.size() && !TYPES.get(element.type()).isEmpty());
    return TYPES.get(element.type());
  }

  private void require(boolean sound) {
    if (!sound) {
      throw source.fault("the .mat file is damaged");
    }
  }
}
