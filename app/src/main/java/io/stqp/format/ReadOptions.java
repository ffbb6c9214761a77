package io.stqp.format;

import io.stqp.problem.InvalidInputException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Settings that decide how an ambiguous file is read. Immutable; none is set by default. */
public final class ReadOptions {
  static final Setting DECIMAL =
      new Setting("decimal", List.of("point", "comma"), "The decimal mark in tables.");
  static final Setting HEADER =
      new Setting(
          "header", List.of("true", "false"), "Whether a table's first row holds the labels.");
  static final Setting SHEET =
      new Setting("sheet", List.of(), "The sheet of a workbook, by name or by number from 1.");
  static final Setting ENCODING =
      new Setting("encoding", List.of(), "The character set of text, such as windows-1251.");
  static final Setting DATE_ORDER =
      new Setting(
          "date-order", List.of("day-first", "month-first"), "How to read a date like 01/02/2024.");
  static final Setting PERCENT =
      new Setting(
          "percent", List.of("true", "false"), "Whether 1.5 in a table of returns means 1.5 %.");

  private final Map<String, String> values;

  /**
   * Describes one setting.
   *
   * @param choices the values that it takes; empty if it takes any text
   */
  public record Setting(String key, List<String> choices, String description) {
    /** Copies the choices. */
    public Setting {
      choices = List.copyOf(choices);
    }

    /** Returns the end of a message that this setting resolves. */
    String remedy() {
      boolean scenarioOnly = equals(DATE_ORDER) || equals(PERCENT);
      return "set "
          + key
          + (choices.isEmpty() ? "" : " to " + String.join(" or ", choices))
          + (scenarioOnly ? " (" : " (--" + key + ", or ")
          + "under read: in a scenario)";
    }
  }

  private ReadOptions(Map<String, String> values) {
    this.values = Map.copyOf(values);
  }

  /** Returns the options that leave everything to detection. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of());
  }

  /** Lists the settings. */
  public static List<Setting> settings() {
    return List.of(DECIMAL, HEADER, SHEET, ENCODING, DATE_ORDER, PERCENT);
  }

  /**
   * Returns a copy with one setting changed, as in {@code with("decimal", "comma")}.
   *
   * @throws InvalidInputException if there is no such setting, or it does not take the value
   */
  public ReadOptions with(String key, String value) {
    for (Setting setting : settings()) {
      if (setting.key().equals(key)) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(key, check(setting, value));
        return new ReadOptions(changed);
      }
    }
    throw new InvalidInputException(
        "there is no read setting '"
            + key
            + "'; the settings are "
            + String.join(", ", settings().stream().map(Setting::key).toList()));
  }

  /** Lists the settings that are set, in a fixed order. */
  @Override
  public String toString() {
    return new TreeMap<>(values).toString();
  }

  @Nullable String get(Setting setting) {
    return values.get(setting.key());
  }

  boolean is(Setting setting, String value) {
    return value.equals(get(setting));
  }

  private static String check(Setting setting, String value) {
    if (setting.key().equals(ENCODING.key())) {
      try {
        return Charset.forName(value).name();
      } catch (IllegalArgumentException e) {
        throw new InvalidInputException(
            "encoding '" + value + "' is unknown; try a name like UTF-8 or windows-1251", e);
      }
    }
    if (setting.choices().isEmpty()) {
      return value;
    }
    String choice = value.toLowerCase(Locale.ROOT);
    if (!setting.choices().contains(choice)) {
      String choices = String.join(" or ", setting.choices());
      throw new InvalidInputException(
          setting.key() + " must be " + choices + ", but is '" + value + "'");
    }
    return choice;
  }
}
