package io.stqp.format.internal.text;

import io.stqp.format.internal.text.Lines.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What divides a line into cells. In a tie, detection takes the one declared first. */
public enum Separator {
  TAB('\t', "tab"),
  SEMICOLON(';', "semicolon"),
  SPACES(' ', "space"),
  COMMA(',', "comma"),
  BAR('|', "bar");

  private final char symbol;
  private final String word;

  Separator(char symbol, String word) {
    this.symbol = symbol;
    this.word = word;
  }

  /** Returns its value of {@link ReadSetting#SEPARATOR}. */
  String word() {
    return word;
  }

  boolean occursIn(String text) {
    return text.indexOf(symbol) >= 0
        || (this == SPACES && (text.indexOf('\t') >= 0 || text.indexOf('\u00a0') >= 0));
  }

  /** Splits a line. Double quotes protect a cell, as in RFC 4180. */
  public Row split(Line line) {
    if (line.text().indexOf('"') >= 0) {
      return splitQuoted(line);
    }
    return this == SPACES ? splitWords(line) : splitPlain(line);
  }

  /** Tells whether a line ends inside a quoted cell, which then goes on in the next line. */
  public boolean endsInsideQuotes(String text) {
    return text.indexOf('"') >= 0 && collect(text, new ArrayList<>());
  }

  private Row splitPlain(Line line) {
    byte[] text = Row.narrow(line.text());
    byte mark = (byte) symbol;
    int[] bounds = new int[16 + text.length / 8 * 2];
    int count = 0;
    for (int from = 0; from <= text.length; ) {
      int next = from;
      while (next < text.length && text[next] != mark) {
        next++;
      }
      int to = next;
      // As signed bytes, all spaces lie at or below ' '.
      while (from < to && text[from] <= ' ' && isSpace((char) (text[from] & 0xff))) {
        from++;
      }
      while (from < to && text[to - 1] <= ' ' && isSpace((char) (text[to - 1] & 0xff))) {
        to--;
      }
      bounds = count < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * count);
      bounds[count++] = from;
      bounds[count++] = to;
      from = next + 1;
    }
    return Row.ofBytes(line.number(), line.text(), text, bounds, count / 2);
  }

  private static Row splitWords(Line line) {
    String text = line.text();
    int[] bounds = new int[6];
    int count = 0;
    int position = 0;
    while (position < text.length()) {
      if (isSpace(text.charAt(position))) {
        position++;
        continue;
      }
      bounds = count < bounds.length ? bounds : Arrays.copyOf(bounds, 4 * count);
      bounds[count++] = position;
      while (position < text.length() && !isSpace(text.charAt(position))) {
        position++;
      }
      bounds[count++] = position;
    }
    return new Row(line.number(), text, bounds, count / 2);
  }

  private Row splitQuoted(Line line) {
    List<String> cells = new ArrayList<>();
    collect(line.text(), cells);
    return Row.of(line.number(), cells, null);
  }

  /** Adds the cells of a text to a list, and tells whether the last quote is left open. */
  private boolean collect(String text, List<String> cells) {
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean begun = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted && c == '"' && text.startsWith("\"", i + 1)) {
        cell.append('"');
        i++;
      } else if (c == '"' && (quoted || !begun)) {
        quoted = !quoted;
        begun = true;
      } else if (quoted || !(this == SPACES ? c <= ' ' : c == symbol)) {
        cell.append(c);
        begun |= !isSpace(c);
      } else if (begun || this != SPACES) {
        cells.add(cell.toString());
        cell.setLength(0);
        begun = false;
      }
    }
    if (begun || this != SPACES) {
      cells.add(cell.toString());
    }
    return quoted;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0';
  }
}
