package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.Source;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Compares names that people or programs may have spelled in more than one way. */
final class Spellings {
  private Spellings() {}

  /**
   * Returns a name without its letter case, its punctuation and the X that R puts before a digit.
   */
  static String loose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s._-]|^x(?=\\d)", "");
  }

  /** Warns of vertices that are distinct as written, but were probably not meant to be. */
  static void checkVertices(Source source, List<String> names) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String twin = seen.put(loose(name), name);
      if (twin != null) {
        source.warn(
            Source.quote(twin) + " and " + Source.quote(name) + " were read as two vertices");
        break;
      }
    }
    List<String> words = names.stream().filter(name -> !name.matches("[\\d.]+")).toList();
    if (!words.isEmpty() && 3 * words.size() <= names.size()) {
      source.warn(
          "most vertices are numbers, but " + Source.quote(words.get(0)) + " was read as one too");
    }
  }
}
