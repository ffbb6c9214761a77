package io.stqp.format;

import io.stqp.format.internal.text.Encodings;
import io.stqp.format.internal.text.Source;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a whole text file, such as a scenario, in the encodings that the other readers accept. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Returns the text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark.
   *
   * @throws io.stqp.problem.InvalidInputException if the file cannot be read, is no text, or holds
   *     more than {@code maxBytes} of it
   */
  public static String read(Path file, long maxBytes, Consumer<String> warnings) {
    return Source.read(
        file,
        ReadOptions.defaults().request(warnings),
        source -> {
          int limit = (int) Math.min(maxBytes, Integer.MAX_VALUE - 16);
          byte[] bytes = Encodings.open(source).readNBytes(limit + 1);
          if (bytes.length > limit) {
            throw source.fault("the file is larger than the limit of " + limit + " bytes");
          }
          String text = new String(bytes, StandardCharsets.UTF_8);
          if (text.indexOf('\ufffd') >= 0) {
            source.warn(
                "the file is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8");
            text = new String(bytes, Charset.forName("windows-1252"));
          }
          return text.startsWith("\ufeff") ? text.substring(1) : text;
        });
  }
}
