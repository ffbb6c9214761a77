package io.stqp.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes comment lines that no label can break out of, in ASCII, which every reader accepts. */
public final class Comments {
  /** LP readers limit the length of a line, the strictest to 255 characters. */
  private static final int MAX_LENGTH = 200;

  private static final Pattern ESCAPE = Pattern.compile("<U\\+(\\p{XDigit}{4})>");

  private Comments() {}

  /** Returns the text of which a comment was written. */
  public static String decode(String comment) {
    return ESCAPE
        .matcher(comment)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  static void write(Writer out, char start, String text) throws IOException {
    StringBuilder line = new StringBuilder().append(start).append(' ');
    for (int i = 0; i < text.length(); i++) {
      if (line.length() >= MAX_LENGTH) {
        line.append("...");
        break;
      }
      char c = text.charAt(i);
      // Some readers end a comment at a second backslash.
      if (c >= ' ' && c <= '~' && c != '\\' && !text.startsWith("<U+", i)) {
        line.append(c);
      } else {
        line.append(String.format(Locale.ROOT, "<U+%04X>", (int) c));
      }
    }
    out.append(line).append('\n');
  }
}
