package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Source;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One column of a table: its headings, its cells, and the role that the reading gives it. */
final class Column {
  private final int number;
  private final List<String> headings;
  private final String heading;
  private double[] values = new double[16];
  private @Nullable String @Nullable [] texts;
  private int size;
  private int numbers;
  private int percentCells;
  private int zeros;
  private boolean whole = true;
  private @Nullable String role;
  private @Nullable String label;
  private boolean declared;

  /**
   * Creates an empty column.
   *
   * @param number its place in the file, from 1
   * @param headings its cell in each row of the header, from the top
   */
  Column(int number, List<String> headings) {
    this.number = number;
    this.headings = headings;
    String lowest = "";
    for (String text : headings) {
      boolean unit = text.startsWith("(") && text.endsWith(")") && !text.contains(",");
      lowest = text.isEmpty() || (unit && !lowest.isEmpty()) ? lowest : text;
    }
    this.heading = lowest;
  }

  /** Makes room for this many cells in all. */
  void reserve(int cells) {
    values = Arrays.copyOf(values, Math.max(values.length, cells));
  }

  /** Adds a finite number, or NaN for an empty cell. */
  void add(double value, boolean percent) {
    if (size == values.length) {
      reserve(size + size / 2);
    }
    values[size++] = value;
    if (!Double.isNaN(value)) {
      numbers++;
      percentCells += percent ? 1 : 0;
      zeros += value == 0 && !percent ? 1 : 0;
      whole &= value == Math.rint(value);
    }
  }

  /** Adds a cell whose spelling matters: a word, or a code with a leading zero. */
  void add(double value, String text) {
    add(value, false);
    if (texts == null || texts.length < size) {
      texts = texts == null ? new String[values.length] : Arrays.copyOf(texts, values.length);
    }
    texts[size - 1] = text;
  }

  /** Adds a cell of another column. */
  void add(Column from, int row) {
    String text = from.spelling(row);
    if (text == null) {
      add(from.values[row], from.isInPercent());
    } else {
      add(from.values[row], text);
    }
  }

  int number() {
    return number;
  }

  int size() {
    return size;
  }

  /** Returns the numbers themselves, NaN where a cell has none. The array may be too long. */
  double[] values() {
    return values;
  }

  /** Returns a cell as text. */
  String text(int row) {
    String text = spelling(row);
    if (text != null || Double.isNaN(values[row])) {
      return Objects.requireNonNullElse(text, "");
    }
    return BigDecimal.valueOf(values[row]).stripTrailingZeros().toPlainString();
  }

  /** Tells whether a cell holds something other than a number or a mark of absence. */
  boolean isWord(int row) {
    String text = spelling(row);
    return text != null && Double.isNaN(values[row]) && !Numbers.isAbsent(text);
  }

  /** Returns the first row that holds a word, or −1. */
  int firstWord() {
    for (int row = 0; texts != null && row < size; row++) {
      if (isWord(row)) {
        return row;
      }
    }
    return -1;
  }

  /** Counts the different cells. */
  int variety() {
    if (!hasTexts()) {
      return (int)
          Arrays.stream(values, 0, size)
              .filter(value -> !Double.isNaN(value))
              .sorted()
              .distinct()
              .count();
    }
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < size; row++) {
      seen.add(text(row));
    }
    seen.remove("");
    return seen.size();
  }

  boolean hasTexts() {
    return texts != null;
  }

  /** Returns how many cells hold numbers. */
  int numbers() {
    return numbers;
  }

  /** Tells whether it holds numbers, and all of them are whole. */
  boolean isWhole() {
    return whole && numbers > 0;
  }

  /** Tells whether cells say that they are in percent, so that their values are fractions. */
  boolean isInPercent() {
    return percentCells > 0;
  }

  /** Tells whether only some of the numbers that are not 0 say that they are in percent. */
  boolean mixesUnits() {
    return percentCells > 0 && percentCells + zeros < numbers;
  }

  List<String> headings() {
    return headings;
  }

  /** Returns the lowest heading that is more than a unit in brackets. */
  String heading() {
    return heading;
  }

  /** Tells whether a heading is this name, apart from case, accents and punctuation. */
  boolean isHeaded(String name) {
    String folded = Labels.fold(name);
    return !folded.isEmpty() && headings.stream().map(Labels::fold).anyMatch(folded::equals);
  }

  /** Returns words for a message, such as "column 3 ('Volume')". */
  String name() {
    return "column " + number + (heading().isEmpty() ? "" : " (" + Source.quote(heading()) + ")");
  }

  /** Tells whether it has no role yet, and so may still become an asset. */
  boolean isFree() {
    return role == null;
  }

  @Nullable String role() {
    return role;
  }

  /** Gives it a role other than that of an asset, in words for an inspection. */
  void assign(String words) {
    role = words;
  }

  /** Returns the name of its asset, if its headings hold a field beside that. */
  @Nullable String label() {
    return label;
  }

  void label(String name) {
    label = name;
  }

  /** Tells whether the user has said that it is an asset. */
  boolean isDeclared() {
    return declared;
  }

  void declare() {
    declared = true;
  }

  private @Nullable String spelling(int row) {
    return texts == null || row >= texts.length ? null : texts[row];
  }
}
