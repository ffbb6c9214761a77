package io.stqp.format;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.Function;

/** Ways in which programs and people write a day. */
enum DateSpelling {
  ISO(true, "yyyy-MM-dd"),
  ISO_WITH_ZONE(true, "yyyy-MM-dd '00:00:00-05:00'"),
  ISO_INSTANT(true, "yyyy-MM-dd'T21:00:00.000Z'"),
  SLASHED(true, "yyyy/M/d"),
  METATRADER(true, "yyyy.MM.dd"),
  KOREAN(true, "yyyy. M. d"),
  JAPANESE(true, "yyyy'年'M'月'd'日'"),
  GERMAN(true, "dd.MM.yyyy"),
  NAMED(true, "d MMM yyyy"),
  AMERICAN_NAMED(true, "MMMM d, yyyy"),
  WITH_WEEKDAY(true, "EEE, dd MMM yyyy"),
  SAS(true, "ddMMMyyyy"),
  FRENCH(true, DateTimeFormatter.ofPattern("d MMM yyyy", Locale.FRENCH)::format),
  COMPACT(true, "yyyyMMdd"),
  SERIAL(true, date -> "" + ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date)),
  UNIX(true, date -> "" + date.toEpochDay() * 86_400),
  UNIX_MILLISECONDS(true, date -> "" + date.toEpochDay() * 86_400_000),
  AMERICAN(false, "M/d/yyyy"),
  AMERICAN_WITH_TIME(false, "M/d/yyyy '4:00:00 PM'"),
  BRITISH(false, "dd/MM/yyyy"),
  SHORT_AMERICAN(false, "M/d/yy"),
  SHORT_BRITISH(false, "dd/MM/yy"),
  SHORT_NAMED(false, "dd-MMM-yy"),
  SHORT_YEAR_FIRST(false, "yy/MM/dd"),
  RUN_TOGETHER(false, "ddMMyyyy"),
  SHORT_COMPACT(false, "yyMMdd");

  /** Whether any one date shows what it means. */
  final boolean isPlain;

  final Function<LocalDate, String> writer;

  DateSpelling(boolean isPlain, String pattern) {
    this(isPlain, DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)::format);
  }

  DateSpelling(boolean isPlain, Function<LocalDate, String> writer) {
    this.isPlain = isPlain;
    this.writer = writer;
  }
}
