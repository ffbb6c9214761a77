package io.stqp.engine;

import org.jspecify.annotations.Nullable;

/**
 * A plugin could not be loaded, threw, or gave a wrong answer. The message names it and its jar.
 */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, for instance to pass on a failure from another process. */
  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
