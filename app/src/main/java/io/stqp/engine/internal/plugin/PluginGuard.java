package io.stqp.engine.internal.plugin;

import io.stqp.engine.InstalledPlugin;
import io.stqp.engine.PluginException;
import io.stqp.problem.InvalidInputException;
import io.stqp.solver.NoAdmissiblePointException;
import java.util.function.Supplier;

/** Calls into a plugin, and names it if it fails. */
record PluginGuard(InstalledPlugin plugin) {
  /**
   * Returns what the plugin returns. A refusal of the input, or a stop before any point, is not its
   * failure, and passes.
   */
  <T> T call(Supplier<T> call) {
    T result;
    try {
      result = call.get();
    } catch (InvalidInputException
        | NoAdmissiblePointException
        | PluginException
        | ListenerFailure e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(plugin + " failed: " + describe(e), e);
    }
    if (result == null) {
      throw wrong("returned null");
    }
    return result;
  }

  PluginException wrong(String deed) {
    return new PluginException(plugin + " " + deed, null);
  }

  static String describe(Throwable failure) {
    String hint =
        failure instanceof NoClassDefFoundError || failure instanceof IncompatibleClassChangeError
            ? "; it lacks a library, or was built for another version of the stqp SPI"
            : "";
    return failure + hint;
  }

  /** A failure of the caller's listener on its way through a solver, which is not to blame. */
  static final class ListenerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final RuntimeException original;

    ListenerFailure(RuntimeException original) {
      super(original);
      this.original = original;
    }
  }
}
