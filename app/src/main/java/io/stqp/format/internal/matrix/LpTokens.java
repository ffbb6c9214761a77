package io.stqp.format.internal.matrix;

import io.stqp.format.internal.Comments;
import io.stqp.format.internal.text.Lines;
import io.stqp.format.internal.text.Lines.Line;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits an LP file into tokens, and keeps the labels that export leaves in its comments. */
final class LpTokens {
  enum Kind {
    NUMBER,
    NAME,
    /** A name before a colon. */
    LABEL,
    /** One of {@code + - * ^ / [ ]}, or a comparison as one of {@code < > =}. */
    SYMBOL,
    /** A keyword at the start of a line, in lower case. */
    SECTION,
    END_OF_FILE
  }

  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)\\s*(m(?:in|ax)(?:imi[sz]e|imum)?|subject\\s+to|such\\s+that|st\\.?|s\\.t\\.|bounds?"
              + "|bin(?:ary|aries)?|general\\s+constraints|gen(?:erals?)?|integers?|semis?"
              + "|semi-continuous|sos|lazy\\s+constraints|user\\s+cuts|pwlobj|end)"
              + "(?:\\s*$|\\s+(?![\\s:<>=*^]))");
  private static final Pattern EXPORTED = Pattern.compile("\\\\ ((?:x|group|linear)\\d+): (.*)");

  private final Source source;
  private final Lines lines;
  private final Map<String, String> comments = new HashMap<>();
  private String text = "";
  private int position;
  private int line;
  private Kind kind = Kind.END_OF_FILE;
  private String token = "";
  private double number;

  LpTokens(Source source, Lines lines) throws IOException {
    this.source = source;
    this.lines = lines;
    advance();
  }

  Kind kind() {
    return kind;
  }

  int line() {
    return line;
  }

  /** Returns what a comment like "x1: bonds" says of a name. */
  Optional<String> comment(String name) {
    return Optional.ofNullable(comments.get(name));
  }

  boolean is(char symbol) {
    return kind == Kind.SYMBOL && token.charAt(0) == symbol;
  }

  boolean isComparison() {
    return is('<') || is('>') || is('=');
  }

  /** Consumes this symbol, if it comes next. */
  boolean accept(char symbol) throws IOException {
    boolean found = is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  /** Consumes a name of this form, if it comes next. */
  boolean acceptName(String pattern) throws IOException {
    boolean found = kind == Kind.NAME && token.toLowerCase(Locale.ROOT).matches(pattern);
    if (found) {
      advance();
    }
    return found;
  }

  /** Consumes a token that must be of this kind, and returns its text. */
  String take(Kind expected, String what) throws IOException {
    if (kind != expected) {
      throw unexpected(what);
    }
    String taken = token;
    advance();
    return taken;
  }

  double takeNumber() throws IOException {
    double value = number;
    take(Kind.NUMBER, "a number");
    return value;
  }

  InvalidInputException unexpected(String what) {
    return kind == Kind.END_OF_FILE
        ? source.fault("the file ends before " + what)
        : source.fault(line, "expected " + what + ", but found " + Source.quote(token));
  }

  private void advance() throws IOException {
    while (skipSpaces() == text.length()) {
      Line next = lines.next();
      if (next == null) {
        kind = Kind.END_OF_FILE;
        return;
      }
      if (startLine(next)) {
        return;
      }
    }
    int start = position;
    char c = text.charAt(position++);
    if ("+-*^/[]:".indexOf(c) >= 0) {
      kind = Kind.SYMBOL;
    } else if ("<>=".indexOf(c) >= 0) {
      // The forms <, <= and =< all mean the same.
      boolean pair = "<>=".indexOf(at(position)) >= 0 && (c == '=' || at(position) == '=');
      position += pair ? 1 : 0;
      kind = Kind.SYMBOL;
      token = String.valueOf(pair && c == '=' ? at(position - 1) : c);
      return;
    } else if (isDigit(c) || c == '.') {
      scanNumber(start);
    } else {
      scanName();
    }
    token = text.substring(start, position);
    if (kind == Kind.NAME && at(skipSpaces()) == ':') {
      kind = Kind.LABEL;
      position++;
    }
  }

  /** Takes the comment off a line, and tells whether a keyword starts it. */
  private boolean startLine(Line next) {
    line = next.number();
    position = 0;
    text = next.text();
    int comment = text.indexOf('\\');
    if (comment >= 0) {
      Matcher exported = EXPORTED.matcher(text);
      if (exported.matches()) {
        comments.put(exported.group(1), Comments.decode(exported.group(2)));
      }
      text = text.substring(0, comment);
    }
    if (skipSpaces() == text.length()) {
      lines.passOver(next);
      return false;
    }
    if (!Character.isLetter(text.charAt(position))) {
      return false;
    }
    Matcher section = SECTION.matcher(text);
    if (!section.lookingAt()) {
      return false;
    }
    kind = Kind.SECTION;
    token = section.group(1).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    position = section.end();
    return true;
  }

  private void scanNumber(int start) {
    while (isDigit(at(position)) || at(position) == '.') {
      position++;
    }
    int digits = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
    if ((at(position) | ' ') == 'e' && isDigit(at(digits))) {
      position = digits;
      while (isDigit(at(position))) {
        position++;
      }
    }
    kind = Kind.NUMBER;
    number = Numbers.plain(text.substring(start, position));
    if (!Double.isFinite(number) || at(position) == ',') {
      throw source.fault(
          line, Source.quote(text.substring(start).split("\\s", 2)[0]) + " is not a finite number");
    }
  }

  /** Brackets within a name, as in w[BRK-B], protect what they hold. */
  private void scanName() {
    int depth = 0;
    for (char c = at(position); c > ' '; c = at(++position)) {
      if (depth == 0 && "+-*^:<>=]".indexOf(c) >= 0) {
        break;
      }
      depth += c == '[' || c == '(' ? 1 : depth > 0 && (c == ']' || c == ')') ? -1 : 0;
    }
    kind = Kind.NAME;
  }

  private int skipSpaces() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
    return position;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : ' ';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
