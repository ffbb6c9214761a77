package io.stqp.format.internal.text;

import io.stqp.format.internal.text.Lines.Line;
import java.util.List;

/**
 * Tries each separator on the first lines. The right one leaves cells that are numbers, dates and
 * names; a wrong one leaves scraps such as "2,50.3,83.02".
 */
final class SeparatorChoice {
  /** The start of a line shows its separator as well as the whole does. */
  private static final int INSPECTED_CHARACTERS = 200;

  private SeparatorChoice() {}

  static Separator of(List<Line> lines, ReadRequest request) {
    Separator best = Separator.SPACES;
    double bestScore = 0;
    for (Separator candidate : Separator.values()) {
      if (request.is(ReadSetting.SEPARATOR, candidate.word())) {
        return candidate;
      }
      double score = 0;
      for (Line line : lines) {
        score += fit(candidate, line, request.is(ReadSetting.DECIMAL, "comma"));
      }
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns how well a line falls into cells, from 0 to a little over 1. */
  private static double fit(Separator separator, Line line, boolean decimalComma) {
    boolean cut = line.text().length() > INSPECTED_CHARACTERS;
    String text = cut ? line.text().substring(0, INSPECTED_CHARACTERS) : line.text();
    // Beside decimal commas, a comma can separate only cells that are quoted.
    if (!separator.occursIn(text)
        || (separator == Separator.COMMA && decimalComma && text.indexOf('"') < 0)) {
      return 0;
    }
    Row row = separator.split(new Line(line.number(), text));
    if (row.size() < 2) {
      return 0;
    }
    int values = 0;
    int scraps = 0;
    for (int column = 0; column < row.size(); column++) {
      String cell = row.cell(column);
      if (separator == Separator.SPACES && (cell.endsWith(",") || cell.startsWith(","))) {
        return 0;
      }
      if (Numbers.isNumber(row, column) || WrittenDate.isDate(cell)) {
        values++;
      } else if (isScrap(cell) && !(cut && column == row.size() - 1 && cell.length() < 30)) {
        // The cut may have spoilt a short last cell.
        scraps++;
      }
    }
    // Spaces and commas also occur inside cells, so they are weaker evidence.
    boolean strong =
        separator == Separator.TAB
            || separator == Separator.SEMICOLON
            || separator == Separator.BAR;
    double clean = values == 0 ? 0 : (double) values / (values + 4 * scraps);
    return clean * (strong ? 1.1 : 1);
  }

  /** Tells whether a cell that is no number holds a digit beside what could separate cells. */
  private static boolean isScrap(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean before = i > 0 && Character.isDigit(cell.charAt(i - 1));
      boolean after = i + 1 < cell.length() && Character.isDigit(cell.charAt(i + 1));
      if (c == '\t' || (c == ' ' ? before && after : ",;|".indexOf(c) >= 0 && (before || after))) {
        return true;
      }
    }
    return false;
  }
}
