package io.stqp.format.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that are not blank, in any encoding and with any line ends. */
public final class Lines {
  public static final int MAX_LINE_BYTES = 8 << 20;

  /** Comments may precede the first lines of substance, but only so many are searched. */
  private static final int MAX_PREVIEW_LINES = 10_000;

  private static final int MAX_PREVIEW_CHARACTERS = 4 << 20;

  /** A sheet saved as text can end in 1,048,576 empty rows. */
  private static final int MAX_IDLE_LINES = 2_000_000;

  private static final int MAX_IDLE_CHARACTERS = 256 << 20;

  /** Each line of substance allows this many more idle ones, and as many times its length. */
  private static final int IDLE_PER_FILLED = 4;

  private final Source source;
  private final InputStream bytes;
  private final Deque<Line> previewed = new ArrayDeque<>();
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private int number;
  private boolean afterCarriageReturn;
  private boolean warnedOfEncoding;
  private long idleLinesLeft = MAX_IDLE_LINES;
  private long idleCharactersLeft = MAX_IDLE_CHARACTERS;

  /** A line and its number, counted from 1. */
  public record Line(int number, String text) {
    /** Splits the line at spaces and tabs. */
    public Row words() {
      return Separator.SPACES.split(this);
    }
  }

  public Lines(Source source) {
    this.source = source;
    this.bytes = Encodings.open(source);
  }

  /** Returns the next line, or null at the end. */
  public @Nullable Line next() throws IOException {
    return previewed.isEmpty() ? readFilled() : previewed.poll();
  }

  /** Returns up to {@code count} of the coming lines that are wanted, without consuming any. */
  public List<Line> preview(int count, Predicate<String> wanted) throws IOException {
    List<Line> found = new ArrayList<>();
    List<Line> seen = new ArrayList<>();
    long characters = 0;
    while (found.size() < count
        && seen.size() < MAX_PREVIEW_LINES
        && characters < MAX_PREVIEW_CHARACTERS) {
      Line line = next();
      if (line == null) {
        break;
      }
      seen.add(line);
      characters += line.text().length();
      if (wanted.test(line.text())) {
        found.add(line);
      }
    }
    for (int i = seen.size() - 1; i >= 0; i--) {
      previewed.push(seen.get(i));
    }
    return found;
  }

  /** Counts a line that the format takes for a comment towards the limit on idle lines. */
  public void passOver(Line comment) {
    if (!isIdle(comment.text())) {
      charge(comment.text(), 1 + IDLE_PER_FILLED);
    }
  }

  private void charge(String text, int weight) {
    idleLinesLeft -= weight;
    idleCharactersLeft -= (long) weight * text.length();
    if (idleLinesLeft < 0 || idleCharactersLeft < 0) {
      throw source.fault(
          number,
          "the file has more than "
              + (idleLinesLeft < 0 ? MAX_IDLE_LINES : (MAX_IDLE_CHARACTERS >> 20) + " MB of")
              + " blank lines, empty rows and comments; remove them");
    }
  }

  /** Tells whether a line is blank, a row of empty cells, a code fence or a table's comment. */
  private static boolean isIdle(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && ",;|\"".indexOf(c) < 0 && !Character.isSpaceChar(c)) {
        return "#%/`".indexOf(c) >= 0 || text.startsWith("sep=", i);
      }
    }
    return true;
  }

  private @Nullable Line readFilled() throws IOException {
    for (String text = read(); text != null; text = read()) {
      // A byte-order mark, or the end-of-file mark of DOS.
      if (!text.isEmpty() && (text.charAt(0) == '\ufeff' || text.charAt(0) == '\u001a')) {
        text = text.substring(1);
      }
      charge(text, isIdle(text) ? 1 : -IDLE_PER_FILLED);
      // A code fence comes along when a table is copied from a page.
      if (!text.isBlank() && !text.startsWith("```")) {
        return new Line(number, text);
      }
    }
    return null;
  }

  private @Nullable String read() throws IOException {
    if (afterCarriageReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    do {
      length = lineEnd(start + length) - start;
    } while (start + length == end && fill());
    if (start == end) {
      return null;
    }
    number++;
    String text = decode(length);
    afterCarriageReturn = start + length < end && buffer[start + length] == '\r';
    start = Math.min(end, start + length + 1);
    return text;
  }

  private int lineEnd(int from) {
    byte[] data = buffer;
    for (int i = from, limit = end; i < limit; i++) {
      if (data[i] <= '\r' && (data[i] == '\n' || data[i] == '\r')) {
        return i;
      }
    }
    return end;
  }

  /** Reads more bytes behind the unconsumed ones, and tells whether there were any. */
  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    } else if (end == MAX_LINE_BYTES) {
      throw source.fault(number + 1, "the line is longer than " + (MAX_LINE_BYTES >> 20) + " MB");
    } else if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    int count = bytes.read(buffer, end, buffer.length - end);
    end += Math.max(0, count);
    return count > 0;
  }

  private String decode(int length) {
    String text = new String(buffer, start, length, StandardCharsets.UTF_8);
    if (text.indexOf('\ufffd') < 0 || source.request().get(ReadSetting.ENCODING) != null) {
      return text;
    }
    if (!warnedOfEncoding) {
      warnedOfEncoding = true;
      source.note("encoding", "windows-1252");
      source.warn(
          "line "
              + number
              + " is not UTF-8 and was read as Windows-1252; if labels look wrong, "
              + ReadSetting.ENCODING.remedy());
    }
    return new String(buffer, start, length, Charset.forName("windows-1252"));
  }
}
