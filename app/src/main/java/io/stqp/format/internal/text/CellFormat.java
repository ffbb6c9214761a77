package io.stqp.format.internal.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** What a cell's number format says that its number is (ECMA-376, part 1, section 18.8.30). */
enum CellFormat {
  NUMBER,
  PERCENT,
  /** A date, a time of day, or both. */
  MOMENT,
  /** A moment that shows parts of a second. */
  PRECISE_MOMENT,
  DURATION;

  /** The serial number of the day after 9999-12-31. */
  private static final double END_OF_CALENDAR = 2_958_466;

  private static final String LITERALS = "\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general";

  /** Returns the format of each cell style, by the style's index. */
  static List<CellFormat> ofStyles(XmlPart styles) throws XMLStreamException {
    Map<Integer, CellFormat> custom = new HashMap<>();
    List<CellFormat> formats = new ArrayList<>();
    while (styles.next()) {
      String list = styles.name();
      while ((list.equals("numFmts") || list.equals("cellXfs")) && styles.nextWithin(list)) {
        int id = styles.integer("numFmtId", 0);
        if (styles.name().equals("numFmt")) {
          custom.put(id, ofCode(styles.attribute("formatCode")));
        } else if (styles.name().equals("xf")) {
          formats.add(custom.getOrDefault(id, builtIn(id)));
        }
      }
    }
    return formats;
  }

  /** The numbers from 27 to 36 and from 50 to 58 are East Asian, and those from 59 on are Thai. */
  private static CellFormat builtIn(int id) {
    return switch (id) {
      case 9, 10, 67, 68 -> PERCENT;
      case 46, 79 -> DURATION;
      case 47, 80 -> PRECISE_MOMENT;
      default ->
          (id >= 14 && id <= 22)
                  || (id >= 27 && id <= 36)
                  || id == 45
                  || (id >= 50 && id <= 58)
                  || (id >= 71 && id <= 81)
              ? MOMENT
              : NUMBER;
    };
  }

  private static CellFormat ofCode(String code) {
    String lower = code.toLowerCase(Locale.ROOT);
    if (lower.matches("(?s).*\\[(h+|m+|s+)].*")) {
      return DURATION;
    }
    String symbols = lower.replaceAll(LITERALS, "");
    if (symbols.contains("ss.0")) {
      return PRECISE_MOMENT;
    }
    if (symbols.matches("[^0#?]*[ymdhs][^0#?]*")) {
      return MOMENT;
    }
    return symbols.contains("%") ? PERCENT : NUMBER;
  }

  /** Returns a serial number as ISO text, or null if this format leaves it a number. */
  @Nullable String moment(String number, boolean from1904) {
    if (this == NUMBER || this == PERCENT) {
      return null;
    }
    double serial = Double.parseDouble(number);
    if (!(serial >= 0 && serial < (this == DURATION ? 1 : END_OF_CALENDAR))) {
      return null;
    }
    // The 1900 system counts a 29 February 1900, which never was, as day 60.
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 60 ? 31 : 30);
    long millis =
        this == PRECISE_MOMENT ? Math.round(serial * 86_400e3) : 1000 * Math.round(serial * 86_400);
    LocalDateTime moment = origin.atStartOfDay().plus(millis, ChronoUnit.MILLIS);
    if (serial < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }

  /** Writes a cell that is stored as ISO text as {@link #moment} writes the others. */
  static String isoMoment(String stored) {
    return stored
        .replaceFirst("(\\.0+)?Z?$", "")
        .replaceFirst("^(1899-12-3[01])?T", "")
        .replaceFirst("T00:00(:00)?$", "");
  }
}
