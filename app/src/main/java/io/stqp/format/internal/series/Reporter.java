package io.stqp.format.internal.series;

import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;

/** Words the faults, warnings and notes about series from a file, several files, or memory. */
record Reporter(String name, ReadRequest request) {
  static Reporter of(Source source) {
    return new Reporter(source.name(), source.request());
  }

  InvalidInputException fault(String cause) {
    return fault(0, cause);
  }

  /** Names the line too, unless that is 0. */
  InvalidInputException fault(int line, String cause) {
    return new InvalidInputException(name + (line == 0 ? "" : ", line " + line) + ": " + cause);
  }

  void warn(String message) {
    request.warnings().accept(name + ": " + message);
  }

  void note(String aspect, String choice) {
    request.notes().accept(aspect, choice);
  }
}
