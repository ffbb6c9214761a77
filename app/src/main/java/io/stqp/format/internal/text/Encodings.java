package io.stqp.format.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Brings text to UTF-8 bytes, so that lines can be split before they are decoded. */
public final class Encodings {
  private static final int BYTES_WITHOUT_ZERO = 511;

  private Encodings() {}

  /** Returns the bytes as they are, unless a mark, their pattern or a setting says otherwise. */
  public static InputStream open(Source source) {
    UnreadForms.refuse(source);
    if (source.isArchive()) {
      throw source.fault("this is a workbook or an .npz file, but text is needed here");
    }
    if (source.startsWith("\u00ff\u00fe")) {
      return recode(source, StandardCharsets.UTF_16LE);
    }
    if (source.startsWith("\u00fe\u00ff")) {
      return recode(source, StandardCharsets.UTF_16BE);
    }
    String chosen = source.request().get(ReadSetting.ENCODING);
    if (chosen != null && !source.startsWith("\u00ef\u00bb\u00bf")) {
      return recode(source, Charset.forName(chosen));
    }
    String head = source.head();
    if (mostlyZero(head, 1) != mostlyZero(head, 0)) {
      return recode(
          source, mostlyZero(head, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    if (head.lastIndexOf(0, BYTES_WITHOUT_ZERO) >= 0) {
      throw source.fault(
          "this is neither text nor .xlsx, .npy, .npz or a .mat file of level 5; save it as CSV");
    }
    return source.bytes();
  }

  /** In UTF-16, digits and Latin letters have a zero in every second byte. */
  private static boolean mostlyZero(String head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length(); i += 2) {
      zeros += head.charAt(i) == 0 ? 1 : 0;
    }
    return 4 * zeros > head.length();
  }

  private static InputStream recode(Source source, Charset charset) {
    source.note("encoding", charset.name());
    return new Recoded(new InputStreamReader(source.bytes(), charset));
  }

  /** The UTF-8 bytes of a reader's text. */
  private static final class Recoded extends BlockStream {
    private final Reader reader;
    private final char[] characters = new char[8192];
    private byte[] chunk = {};
    private int position;

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    int readBlock(byte[] target, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, chunk.length - position);
      System.arraycopy(chunk, position, target, offset, count);
      position += count;
      return count;
    }

    private boolean fill() throws IOException {
      if (position == chunk.length) {
        int count = reader.read(characters, 0, characters.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(characters[count - 1])) {
          count += Math.max(0, reader.read(characters, count, 1));
        }
        chunk = new String(characters, 0, count).getBytes(StandardCharsets.UTF_8);
        position = 0;
      }
      return true;
    }
  }
}
