package io.stqp.study.internal;

import org.jspecify.annotations.Nullable;

/**
 * Keeps the outcome of each finished unit of work, so that a later run can skip it. Thread-safe.
 */
public interface Journal {
  /** Keeps nothing. */
  Journal NONE =
      new Journal() {
        @Override
        public double @Nullable [] find(String unit) {
          return null;
        }

        @Override
        public void keep(String unit, double[] outcome) {}
      };

  /** Returns what an earlier run kept for a unit, or null. */
  double @Nullable [] find(String unit);

  /** Records a finished unit. */
  void keep(String unit, double[] outcome);
}
