package io.stqp.study;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Maps from an enum to figures, in which a figure that does not exist has no entry. */
final class Figures {
  private Figures() {}

  static <K extends Enum<K>> Map<K, Double> finite(Class<K> type, Map<K, Double> figures) {
    Map<K, Double> copy = new EnumMap<>(type);
    for (Map.Entry<K, Double> figure : figures.entrySet()) {
      if (Double.isFinite(figure.getValue())) {
        copy.put(figure.getKey(), figure.getValue());
      }
    }
    return Collections.unmodifiableMap(copy);
  }

  static <K> OptionalDouble find(Map<K, Double> figures, K key) {
    Double figure = figures.get(key);
    return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }
}
