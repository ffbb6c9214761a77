package io.stqp.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** Writes comment lines that no label can break out of, in ASCII, which every reader accepts. */
final class Comments {
  /** LP readers limit the length of a line, the strictest to 255 characters. */
  private static final int MAX_LENGTH = 200;

  private Comments() {}

  static void write(Writer out, char start, String text) throws IOException {
    StringBuilder line = new StringBuilder().append(start).append(' ');
    for (int i = 0; i < text.length(); i++) {
      if (line.length() >= MAX_LENGTH) {
        line.append("...");
        break;
      }
      char c = text.charAt(i);
      // Some readers end a comment at a second backslash.
      if (c >= ' ' && c <= '~' && c != '\\') {
        line.append(c);
      } else {
        line.append(String.format(Locale.ROOT, "<U+%04X>", (int) c));
      }
    }
    out.append(line).append('\n');
  }
}
