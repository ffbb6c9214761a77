package io.stqp.study.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last few values of a pure function, so that neighbouring units need not rebuild
 * them. Threads that ask for one key wait for one computation.
 */
public final class Memo<K, V> {
  private final int capacity;
  private final Function<K, V> function;
  private final Map<K, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  public Memo(int capacity, Function<K, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  public V get(K key) {
    return slot(key).get(key);
  }

  private synchronized Slot slot(K key) {
    Slot slot = slots.computeIfAbsent(key, absent -> new Slot());
    if (slots.size() > capacity) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }

  private final class Slot {
    private @Nullable V value;

    synchronized V get(K key) {
      if (value == null) {
        value = function.apply(key);
      }
      return value;
    }
  }
}
