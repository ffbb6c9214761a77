package io.stqp.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The two output streams, the progress line and Ctrl-C. */
final class Terminal {
  private static final long NANOS_BEFORE_PROGRESS = 400_000_000;
  private static final long NANOS_BETWEEN_PROGRESS = 100_000_000;
  private static final int WIDTH = 79;

  /** How long Ctrl-C waits for the results, in case a plugin solver does not stop. */
  private static final int SECONDS_OF_GRACE = 20;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean interrupted;
  private volatile boolean watched;
  private long nextProgress = System.nanoTime() + NANOS_BEFORE_PROGRESS;
  private int shownWidth;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Returns the streams of this process, in UTF-8 whatever the locale. */
  static Terminal ofProcess() {
    // The launcher knows whether standard error is a terminal; Java knows it only of the other two.
    String told = System.getProperty("stqp.terminal");
    boolean interactive = told == null ? hasConsole() : Boolean.parseBoolean(told);
    Terminal terminal =
        new Terminal(open(FileDescriptor.out), open(FileDescriptor.err), interactive);
    Runtime.getRuntime().addShutdownHook(new Thread(terminal::onShutdown));
    return terminal;
  }

  /** Returns standard output, with the progress line out of its way. */
  PrintWriter out() {
    clearProgress();
    return out;
  }

  PrintWriter err() {
    clearProgress();
    return err;
  }

  void warn(String warning) {
    say("warning: ", warning);
  }

  void error(String message) {
    say("error: ", message);
  }

  void traceIfAsked(Throwable failure) {
    if (System.getenv("STQP_TRACE") != null) {
      failure.printStackTrace(err);
    }
  }

  /** Shows a line on a terminal, in place of the last one. Quick commands show none. */
  void progress(Supplier<String> line) {
    if (interactive) {
      showProgress(line);
    }
  }

  /** Tells whether Ctrl-C was pressed. Once a command has asked, Ctrl-C waits for it to finish. */
  boolean watchInterrupt() {
    if (!watched) {
      watched = true;
    }
    return interrupted;
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  void interrupt() {
    interrupted = true;
  }

  void finish() {
    clearProgress();
    out.flush();
    err.flush();
    finished.countDown();
  }

  /** Returns a user's text without the characters that would move the cursor or change colours. */
  static String printable(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      shown[i] = Character.isISOControl(shown[i]) ? ' ' : shown[i];
    }
    return new String(shown);
  }

  private synchronized void say(String prefix, String text) {
    out().flush();
    err.println(prefix + printable(text));
    err.flush();
  }

  private synchronized void showProgress(Supplier<String> line) {
    long now = System.nanoTime();
    if (now - nextProgress >= 0) {
      nextProgress = now + NANOS_BETWEEN_PROGRESS;
      String text = printable(line.get());
      text = text.substring(0, Math.min(WIDTH, text.length()));
      err.print("\r" + text + " ".repeat(Math.max(0, shownWidth - text.length())));
      err.flush();
      shownWidth = Math.max(shownWidth, text.length());
    }
  }

  private synchronized void clearProgress() {
    if (shownWidth > 0) {
      // Two more, for the ^C that the terminal echoes.
      err.print("\r" + " ".repeat(Math.min(WIDTH, shownWidth + 2)) + "\r");
      err.flush();
      shownWidth = 0;
    }
  }

  private void onShutdown() {
    interrupt();
    try {
      if (watched && !finished.await(SECONDS_OF_GRACE, TimeUnit.SECONDS)) {
        error("the solver did not stop in time");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static PrintWriter open(FileDescriptor stream) {
    OutputStream bytes =
        new FileOutputStream(stream) {
          @Override
          public void write(byte[] buffer, int offset, int length) throws IOException {
            try {
              super.write(buffer, offset, length);
            } catch (IOException e) {
              // A reader such as head that has seen enough is no failure.
              if (!"Broken pipe".equals(e.getMessage())) {
                throw e;
              }
            }
          }
        };
    return new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
  }

  /** From Java 22 on there may be a console that is no terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
