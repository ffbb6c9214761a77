package io.stqp.format.internal.text;

import java.util.List;
import java.util.Locale;

/** The settings that decide how an ambiguous file is read. Each is declared here alone. */
public enum ReadSetting {
  DECIMAL(Scope.ANY, "The decimal mark in tables.", "point", "comma"),
  HEADER(Scope.ANY, "Whether a table's first row holds the labels.", "true", "false"),
  SHEET(Scope.ANY, "The sheet of a workbook, by name or by number from 1."),
  ENCODING(Scope.ANY, "The character set of text, such as windows-1251."),
  DATE_ORDER(
      Scope.SERIES, "How to read a date like 01/02/03.", "day-first", "month-first", "year-first"),
  PERCENT(Scope.SERIES, "Whether 1.5 in a table of returns means 1.5 %.", "true", "false"),
  SEPARATOR(
      Scope.ANY, "What stands between two cells.", "comma", "semicolon", "tab", "bar", "space"),
  VARIABLE(Scope.MATRIX, "The array to take from a .mat or .npz file that holds several."),
  GRAPH(Scope.MATRIX, "Whether a table lists edges or is a matrix.", "edge-list", "matrix"),
  LAYOUT(
      Scope.SERIES,
      "Whether a row holds one date, one value, or one asset.",
      "wide",
      "long",
      "dates-across"),
  DATE_COLUMN(Scope.SERIES, "The column of dates, by heading or by number from 1; or none."),
  NAME_COLUMN(Scope.SERIES, "The column that names the assets, by heading or by number from 1."),
  VALUE_COLUMN(Scope.SERIES, "The field that holds each asset's price or return, such as Close."),
  ASSET_COLUMNS(Scope.SERIES, "Columns that are assets whatever they look like, with commas."),
  IGNORE_COLUMNS(Scope.SERIES, "Columns to leave out, by heading or number, with commas."),
  ROW_ORDER(Scope.SERIES, "The order of rows without dates.", "oldest-first", "newest-first"),
  FIRST_YEAR(Scope.SERIES, "The earliest year that two digits can mean, such as 1926.");

  /** The kind of file to which a setting applies. */
  public enum Scope {
    ANY,
    MATRIX,
    SERIES
  }

  private final Scope scope;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> choices;

  ReadSetting(Scope scope, String description, String... choices) {
    this.scope = scope;
    this.description = description;
    this.choices = List.of(choices);
  }

  /** Returns the name under {@code read:} in a scenario. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Scope scope() {
    return scope;
  }

  public String description() {
    return description;
  }

  /** Returns the values that it takes; none if it takes any text. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the end of a message that this setting resolves. */
  public String remedy() {
    return remedy(String.join(" or ", choices));
  }

  /** Returns the end of a message that these values of the setting resolve. */
  public String remedy(String values) {
    return "set "
        + key()
        + (values.isEmpty() ? "" : " to " + values)
        + " (--"
        + key()
        + ", or under read: in a scenario)";
  }
}
