package io.stqp.format.internal.matrix;

import com.google.common.io.ByteStreams;
import io.stqp.format.internal.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * MATLAB's MAT-file of level 5, which -v6 and -v7 write, as MathWorks' "MAT-File Format" gives it.
 * Variables are streamed, and only the chosen one is kept.
 */
final class MatFile implements MatrixFormat {
  private static final int HEADER_BYTES = 128;
  private static final int COMPRESSED = 15;

  @Override
  public boolean recognises(MatrixInput input) {
    String head = input.source().head();
    return head.startsWith("\0\1IM", HEADER_BYTES - 4)
        || head.startsWith("\1\0MI", HEADER_BYTES - 4);
  }

  @Override
  public RawMatrix read(MatrixInput input) throws IOException {
    Source source = input.source();
    source.note("form", "MATLAB .mat");
    ByteOrder order =
        source.head().charAt(HEADER_BYTES - 2) == 'I'
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    ArrayChoice choice = new ArrayChoice(input);
    InputStream file = source.bytes();
    file.readNBytes(HEADER_BYTES);
    for (byte[] tag = file.readNBytes(8); tag.length > 0; tag = file.readNBytes(8)) {
      ByteBuffer fields = new BinaryInput(source, new ByteArrayInputStream(tag), order).take(8);
      boolean compressed = fields.getInt() == COMPRESSED;
      long size = Integer.toUnsignedLong(fields.getInt());
      source.requireRoom((double) size, "a variable of " + size + " bytes");
      InputStream element = ByteStreams.limit(file, size);
      Inflater inflater = new Inflater();
      try {
        InputStream content =
            compressed
                ? new InflaterInputStream(element, inflater, 1 << 16)
                : new SequenceInputStream(new ByteArrayInputStream(tag), element);
        MatVariable variable = new MatVariable(source, new BinaryInput(source, content, order));
        if (variable.offerTo(choice) && compressed) {
          content.readNBytes(8); // The end of the data, at which their checksum is verified.
        }
      } finally {
        inflater.end();
      }
      ByteStreams.exhaust(element);
    }
    return choice.chosen();
  }
}
