package io.stqp.format.internal.text;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a caller wants a file read, and who hears about it.
 *
 * @param warnings told what the user must know
 * @param notes told each aspect of the reading, such as "separator", and what was chosen for it
 * @param spared the heading of a column that is wanted, even if it looks like a total
 */
public record ReadRequest(
    Map<ReadSetting, String> settings,
    Consumer<String> warnings,
    BiConsumer<String, String> notes,
    Optional<String> spared) {
  public ReadRequest(
      Map<ReadSetting, String> settings,
      Consumer<String> warnings,
      BiConsumer<String, String> notes) {
    this(settings, warnings, notes, Optional.empty());
  }

  public ReadRequest sparing(Optional<String> heading) {
    return new ReadRequest(settings, warnings, notes, heading);
  }

  /** Returns the value of a setting, or null if it is left to detection. */
  public @Nullable String get(ReadSetting setting) {
    return settings.get(setting);
  }

  public boolean is(ReadSetting setting, String value) {
    return value.equals(get(setting));
  }
}
