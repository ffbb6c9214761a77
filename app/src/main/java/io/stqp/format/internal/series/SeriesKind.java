package io.stqp.format.internal.series;

/** What the values of a table are. */
public enum SeriesKind {
  PRICES,
  RETURNS
}
