package io.stqp.format.internal.text;

import java.util.Locale;

/** What the numbers of a date mean, where its spelling leaves that open. The likelier are first. */
public enum DateOrder {
  DAY_MONTH_YEAR("day-first"),
  MONTH_DAY_YEAR("month-first"),
  YEAR_MONTH_DAY("year-first"),
  MONTH_YEAR("month-first"),
  YEAR_MONTH("year-first"),
  DAY_MONTH("day-first"),
  MONTH_DAY("month-first");

  private final String setting;

  DateOrder(String setting) {
    this.setting = setting;
  }

  /** Returns the value of {@link ReadSetting#DATE_ORDER} that allows this order. */
  public String setting() {
    return setting;
  }

  public boolean isMonthFirst() {
    return this == MONTH_DAY_YEAR || this == MONTH_YEAR || this == MONTH_DAY;
  }

  /** Returns words such as "day, month, year". */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace("_", ", ");
  }
}
