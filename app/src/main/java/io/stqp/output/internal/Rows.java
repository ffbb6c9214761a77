package io.stqp.output.internal;

import io.stqp.format.internal.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV rows from parts. A collection or an array fills several cells; what is absent, none.
 */
final class Rows {
  private final CsvWriter csv;
  private final List<Object> cells = new ArrayList<>();

  Rows(Writer out) {
    this.csv = new CsvWriter(out);
  }

  void write(Object... parts) {
    cells.clear();
    for (Object part : parts) {
      add(part);
    }
    csv.row(cells);
  }

  private void add(@Nullable Object part) {
    if (part instanceof Collection<?> items) {
      items.forEach(this::add);
    } else if (part instanceof double[] numbers) {
      for (double number : numbers) {
        cells.add(number);
      }
    } else if (part instanceof OptionalDouble number) {
      cells.add(number.orElse(Double.NaN));
    } else if (part instanceof Optional<?> optional) {
      add(optional.orElse(null));
    } else {
      cells.add(part == null ? Double.valueOf(Double.NaN) : part);
    }
  }
}
