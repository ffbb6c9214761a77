package io.stqp.cli;

import io.stqp.engine.Engine;
import java.util.concurrent.FutureTask;

/** Loads Guice and the built-in plugins on another processor while the arguments are parsed. */
final class Preload {
  private final Thread thread;

  private Preload(Thread thread) {
    this.thread = thread;
  }

  static Preload start() {
    // The task keeps a failure to itself; the command meets it again when it opens its own engine.
    Thread thread =
        new Thread(new FutureTask<>(() -> Engine.create().close(), true), "stqp-preload");
    thread.setDaemon(true);
    thread.start();
    return new Preload(thread);
  }

  /** Waits for the end, since two threads that initialise the same classes can deadlock. */
  void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
