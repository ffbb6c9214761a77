package io.stqp.problem;

import org.jspecify.annotations.Nullable;

/**
 * A fault in what the user gave, as opposed to a fault in a program. The message is shown as it is,
 * so it names the place and the cause, and the remedy where there is one.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user and the failure behind it. */
  public InvalidInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
