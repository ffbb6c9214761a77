package io.stqp.format.internal.matrix;

/** The numbers from min to max. It is empty if min is greater. */
record Interval(double min, double max) {
  Interval and(Interval other) {
    double floor = Math.max(min, other.min);
    double cap = Math.min(max, other.max);
    return new Interval(floor, cap);
  }

  /** Returns the values of x for which factor·x lies in this interval. */
  Interval over(double factor) {
    return factor > 0
        ? new Interval(min / factor, max / factor)
        : new Interval(max / factor, min / factor);
  }

  boolean contains(double value) {
    return min <= value && value <= max;
  }
}
