package io.stqp.format;

import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.ReadSetting;
import io.stqp.problem.InvalidInputException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Settings that decide how an ambiguous file is read. Immutable; none is set by default. */
public final class ReadOptions {
  private final Map<ReadSetting, String> values;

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
  }

  private ReadOptions(Map<ReadSetting, String> values) {
    this.values = Map.copyOf(values);
  }

  /** Returns the options that leave everything to detection. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of());
  }

  /** Lists the settings. */
  public static List<Setting> settings() {
    return Arrays.stream(ReadSetting.values())
        .map(setting -> new Setting(setting.key(), setting.choices(), setting.description()))
        .toList();
  }

  /**
   * Returns a copy with one setting changed, as in {@code with("decimal", "comma")}.
   *
   * @throws InvalidInputException if there is no such setting, or it does not take the value
   */
  public ReadOptions with(String key, String value) {
    for (ReadSetting setting : ReadSetting.values()) {
      if (setting.key().equals(key)) {
        Map<ReadSetting, String> changed = new HashMap<>(values);
        changed.put(setting, check(setting, value));
        return new ReadOptions(changed);
      }
    }
    throw new InvalidInputException(
        "there is no read setting '"
            + key
            + "'; the settings are "
            + String.join(", ", settings().stream().map(Setting::key).toList()));
  }

  /** Returns the values of the settings that are set, sorted by key. */
  public Map<String, String> asMap() {
    Map<String, String> byKey = new TreeMap<>();
    values.forEach((setting, value) -> byKey.put(setting.key(), value));
    return Collections.unmodifiableMap(byKey);
  }

  /** Lists the settings that are set, in a fixed order. */
  @Override
  public String toString() {
    return asMap().toString();
  }

  ReadRequest request(Consumer<String> warnings) {
    return request(warnings, (aspect, choice) -> {});
  }

  ReadRequest request(Consumer<String> warnings, BiConsumer<String, String> notes) {
    return new ReadRequest(values, warnings, notes);
  }

  private static String check(ReadSetting setting, String value) {
    if (setting == ReadSetting.ENCODING) {
      try {
        return Charset.forName(value).name();
      } catch (IllegalArgumentException e) {
        throw new InvalidInputException(
            "encoding '" + value + "' is unknown; try a name like UTF-8 or windows-1251", e);
      }
    }
    if (setting == ReadSetting.FIRST_YEAR && !value.matches("[12]\\d{3}")) {
      throw new InvalidInputException("first-year must be like 1926, but is '" + value + "'");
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
