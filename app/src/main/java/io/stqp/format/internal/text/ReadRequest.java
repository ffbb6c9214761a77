package io.stqp.format.internal.text;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a caller wants a file read, and who hears about it.
 *
 * @param warnings told what the user must know
 * @param notes told each aspect of the reading, such as "separator", and what was chosen for it
 */
public record ReadRequest(
    Map<ReadSetting, String> settings,
    Consumer<String> warnings,
    BiConsumer<String, String> notes) {
  /** Returns the value of a setting, or null if it is left to detection. */
  public @Nullable String get(ReadSetting setting) {
    return settings.get(setting);
  }

  public boolean is(ReadSetting setting, String value) {
    return value.equals(get(setting));
  }
}
