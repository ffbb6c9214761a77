package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Encodings;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits {@link BracketedText} into its arrays and the statements around them. */
final class BracketScanner {
  private static final int END = -1;
  private static final int MAX_NUMBER = 1100;

  /** How many characters may pass between two numbers. */
  static final int MAX_IDLE_CHARACTERS = 16 << 20;

  /** No matrix is so tall, and no vector needs to be. */
  private static final int MAX_ROWS = 1_000_000;

  private final Source source;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private int current;
  private int line = 1;
  private int idle;
  private double[] row = new double[16];
  private int width;

  BracketScanner(Source source) throws IOException {
    this.source = source;
    this.reader = new InputStreamReader(Encodings.open(source), StandardCharsets.UTF_8);
    advance();
    if (current == '\ufeff') {
      advance();
    }
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return current == END;
  }

  boolean atBracket() {
    return current == '[' || current == '{';
  }

  /** Returns the text up to the next array or the end of the line, without a comment. */
  String statement(int longest) throws IOException {
    if (atLineEnd()) {
      advance();
    }
    StringBuilder text = new StringBuilder();
    while (!atEnd() && !atLineEnd() && !atBracket()) {
      if (current == '%' || current == '#') {
        skipLine();
      } else if (text.length() == longest) {
        throw source.fault(line, "this line is no array in brackets");
      } else {
        text.append((char) current);
        advance();
      }
    }
    return text.toString();
  }

  /**
   * Reads an array. Inner brackets hold its rows; without them, a semicolon or a line ends each.
   *
   * @param vector whether lines that form no square are one wrapped row
   */
  List<double[]> array(boolean vector) throws IOException {
    List<double[]> rows = new ArrayList<>();
    int opened = line;
    int depth = 0;
    boolean nested = false;
    boolean semicolons = false;
    boolean expectsEntry = false;
    do {
      int c = current;
      if (c == END) {
        throw source.fault(opened, "a bracket opens here and never closes");
      } else if (c == '%' || c == '#') {
        skipLine();
      } else if (!isDelimiter(c)) {
        readEntry(nested && depth == 1, nested, rows.size());
        expectsEntry = false;
      } else {
        if (atBracket()
            && (++depth > 2 || width > 0 || (depth == 2 && !nested && !rows.isEmpty()))) {
          throw source.fault(line, "the brackets do not form the rows of a matrix");
        }
        if (c == ',' && expectsEntry) {
          throw source.fault(line, "an entry is missing before a comma");
        }
        expectsEntry = c == ',' || atBracket() || (expectsEntry && c != ']' && c != '}');
        nested |= depth == 2;
        semicolons |= c == ';';
        depth -= c == ']' || c == '}' ? 1 : 0;
        if (c == ']' || c == '}' || c == ';' || (atLineEnd() && !nested)) {
          endRow(rows);
        }
        advance();
      }
    } while (depth > 0);
    boolean square = rows.stream().allMatch(entries -> entries.length == rows.size());
    return vector && !nested && !semicolons && !square
        ? List.of(rows.stream().flatMapToDouble(Arrays::stream).toArray())
        : rows;
  }

  private void readEntry(boolean betweenRows, boolean nested, int rowsAbove) throws IOException {
    word.setLength(0);
    while (!isDelimiter(current)
        && current != '%'
        && current != '#'
        && word.length() < MAX_NUMBER) {
      word.append((char) current);
      advance();
    }
    String text = word.toString();
    if (text.endsWith("...") || "…⋮⋱".contains(text)) {
      while (current == ' ' || current == '\t') {
        advance();
      }
      if (nested || !text.endsWith("...") || !(atLineEnd() || current == '%')) {
        throw source.fault(line, "the array was printed with entries left out; save it in full");
      }
      // MATLAB continues the row in the next line.
      skipLine();
      advance();
      text = text.substring(0, text.length() - 3);
      if (text.isEmpty()) {
        return;
      }
    }
    double value = number(text);
    if (!Double.isFinite(value) || betweenRows) {
      String place = "row " + (rowsAbove + 1) + ", column " + (width + 1) + " is ";
      throw source.fault(
          line,
          betweenRows
              ? Source.quote(text) + " stands between the rows"
              : place + Source.quote(text) + ", not a finite number");
    }
    row = width < row.length ? row : Arrays.copyOf(row, 2 * width);
    row[width++] = value;
    idle = 0;
  }

  private static double number(String text) {
    double value = Numbers.plain(text);
    if (!Double.isNaN(value)) {
      return value;
    }
    return switch (text) {
      case "True", "true" -> 1;
      case "False", "false" -> 0;
      default -> Double.NaN;
    };
  }

  private void endRow(List<double[]> rows) {
    if (width > 0) {
      if (rows.size() == 1 && width > 1) {
        source.requireHeap(width, width);
      }
      if (rows.size() == MAX_ROWS) {
        throw source.fault(line, "the array has more than " + MAX_ROWS + " rows");
      }
      rows.add(Arrays.copyOf(row, width));
      width = 0;
    }
  }

  private static boolean isDelimiter(int c) {
    return switch (c) {
      case ',', ';', '[', ']', '{', '}', '\u00a0' -> true;
      default -> c <= ' ';
    };
  }

  private boolean atLineEnd() {
    return current == '\n' || current == '\r';
  }

  private void skipLine() throws IOException {
    while (!atEnd() && !atLineEnd()) {
      advance();
    }
  }

  /** Moves on by one character, taking a carriage return and its line feed as one. */
  private void advance() throws IOException {
    line += atLineEnd() ? 1 : 0;
    boolean afterReturn = current == '\r';
    current = read();
    if (afterReturn && current == '\n') {
      current = read();
    }
    if (++idle > MAX_IDLE_CHARACTERS) {
      throw tooIdle(source);
    }
  }

  static InvalidInputException tooIdle(Source source) {
    return source.fault("more than " + (MAX_IDLE_CHARACTERS >> 20) + " MB of text hold no number");
  }

  private int read() throws IOException {
    if (position == filled) {
      filled = Math.max(0, reader.read(buffer));
      position = 0;
    }
    return filled == 0 ? END : buffer[position++];
  }
}
