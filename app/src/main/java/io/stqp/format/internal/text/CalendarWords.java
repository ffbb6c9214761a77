package io.stqp.format.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words inside dates, in the languages that price files are commonly written in. They are
 * listed here because the JDK's abbreviations change between its releases.
 */
final class CalendarWords {
  private static final List<String> MONTHS =
      List.of(
          "january januar janner janvier enero janeiro gennaio januari styczen stycznia ocak января январь",
          "february februar fevrier febrero fevereiro febbraio februari luty lutego subat февраля февраль",
          "march marz mrz mars marzo marco maart mrt marts marzec marca mart марта",
          "april avril abril aprile kwiecien kwietnia nisan апреля апрель",
          "may mai mayo maio maggio mei maja mayis мая маи",
          "june juni juin junio junho giugno czerwiec czerwca haziran июня июнь",
          "july juli juillet julio julho luglio lipiec lipca temmuz июля июль",
          "august aout agosto augustus augusti sierpien sierpnia agustos августа",
          "september septembre septiembre setembro settembre wrzesien wrzesnia eylul сентября сентябрь",
          "october oktober octobre octubre outubro ottobre pazdziernika ekim октября октябрь",
          "november novembre noviembre novembro listopada kasim ноября ноябрь",
          "december dezember decembre diciembre dezembro dicembre desember grudzien grudnia aralik декабря декабрь");
  private static final String WEEKDAYS =
      "monday tuesday wednesday thursday friday saturday sunday"
          + " montag dienstag mittwoch donnerstag freitag samstag sonntag"
          + " lundi mardi mercredi jeudi vendredi samedi dimanche"
          + " lunes martes miercoles jueves viernes sabado domingo"
          + " lunedi martedi mercoledi giovedi venerdi sabato domenica"
          + " maandag dinsdag woensdag donderdag vrijdag zaterdag zondag";
  private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "er", "de", "of", "г");

  /** The signs for year, month, day and the weekdays in Chinese, Japanese and Korean. */
  private static final String SIGNS = "年月日号火水木金土曜周星期一二三四五六년월일화수목금토요";

  private static final Map<String, Integer> MONTH_BY_PREFIX = monthsByPrefix();
  private static final Set<String> WEEKDAY_PREFIXES = weekdayPrefixes();

  private CalendarWords() {}

  /** Returns the month that a word names or abbreviates, or 0. */
  static int month(String word) {
    return MONTH_BY_PREFIX.getOrDefault(Labels.fold(word), 0);
  }

  /** Tells whether a word can stand in a date and adds nothing to it. */
  static boolean isFiller(String word) {
    String folded = Labels.fold(word);
    return isSign(word) || FILLERS.contains(folded) || WEEKDAY_PREFIXES.contains(folded);
  }

  static boolean isSign(String word) {
    return word.chars().allMatch(c -> SIGNS.indexOf(c) >= 0);
  }

  private static Map<String, Integer> monthsByPrefix() {
    Map<String, Integer> months = new HashMap<>();
    for (int month = 1; month <= MONTHS.size(); month++) {
      for (String name : MONTHS.get(month - 1).split(" ", -1)) {
        for (int length = 3; length <= name.length(); length++) {
          months.merge(name.substring(0, length), month, (a, b) -> a.equals(b) ? a : 0);
        }
      }
    }
    return months;
  }

  private static Set<String> weekdayPrefixes() {
    Set<String> prefixes = new HashSet<>();
    for (String name : WEEKDAYS.split(" ", -1)) {
      for (int length = 2; length <= name.length(); length++) {
        prefixes.add(name.substring(0, length));
      }
    }
    return prefixes;
  }
}
