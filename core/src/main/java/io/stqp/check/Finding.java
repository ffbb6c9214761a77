package io.stqp.check;

import java.util.Locale;

/**
 * The outcome of one test of a {@link ModelCheck}.
 *
 * @param name what was tested
 * @param detail what was measured, and after a failure its likely cause
 */
public record Finding(String name, boolean passed, String detail) {
  @SuppressWarnings("AnnotateFormatMethod") // core does not depend on the annotation
  static Finding of(String name, boolean passed, String pattern, Object... values) {
    return new Finding(name, passed, String.format(Locale.ROOT, pattern, values));
  }
}
