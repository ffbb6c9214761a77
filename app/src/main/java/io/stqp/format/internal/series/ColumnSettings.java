package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Applies the settings that list columns, and warns of a name that fits none. */
final class ColumnSettings {
  private static final class Entry {
    final ReadSetting setting;
    final String name;
    boolean matched;

    Entry(ReadSetting setting, String name) {
      this.setting = setting;
      this.name = name;
    }
  }

  private final Source source;
  private final List<Entry> entries = new ArrayList<>();

  ColumnSettings(Source source) {
    this.source = source;
    for (ReadSetting setting : List.of(ReadSetting.IGNORE_COLUMNS, ReadSetting.ASSET_COLUMNS)) {
      for (String name :
          Objects.requireNonNullElse(source.request().get(setting), "").split(",", -1)) {
        if (!name.isBlank()) {
          entries.add(new Entry(setting, name.strip()));
        }
      }
    }
  }

  void apply(ColumnTable table) {
    for (Entry entry : entries) {
      for (Column column : table.called(entry.name)) {
        entry.matched = true;
        if (entry.setting == ReadSetting.IGNORE_COLUMNS) {
          column.assign("left out: by ignore-columns");
        } else {
          column.declare();
        }
      }
    }
  }

  void warnOfUnmatched() {
    for (Entry entry : entries) {
      if (!entry.matched) {
        source.warn(
            entry.setting.key()
                + " names "
                + Source.quote(entry.name)
                + ", but no column is called so");
      }
    }
  }
}
