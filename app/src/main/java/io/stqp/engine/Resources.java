package io.stqp.engine;

import io.stqp.study.internal.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The threads and open jars of an engine. The last call to leave a closed engine releases them. */
final class Resources {
  static final int MOST_THREADS = 4096;

  private final PluginJars jars;
  private final ThreadPoolExecutor pool;
  private final List<Thread> started = new ArrayList<>();
  private final Workers workers;
  private volatile boolean closed;
  private int calls;

  private Resources(Settings settings, PluginJars jars) {
    this.jars = jars;
    // The pool starts no thread until it is used, which it never is beside a caller's executor.
    int helpers = Math.max(1, settings.threads() - 1);
    this.pool =
        new ThreadPoolExecutor(
            helpers, helpers, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
    pool.allowCoreThreadTimeOut(true);
    Executor given = settings.executor();
    this.workers = new Workers(settings.threads(), given == null ? pool : given);
  }

  static Resources open(Settings settings) {
    return new Resources(settings, PluginJars.open(settings.directories(), settings.classLoader()));
  }

  ClassLoader loader() {
    return jars.loader();
  }

  List<String> warnings() {
    return jars.warnings();
  }

  Workers workers() {
    return workers;
  }

  int threads() {
    return workers.threads();
  }

  boolean isClosed() {
    return closed;
  }

  /** Runs a call of the engine, during which nothing is released. */
  <T> T use(Supplier<T> call) {
    synchronized (this) {
      if (closed) {
        throw new IllegalStateException("the engine is closed");
      }
      calls++;
    }
    try {
      return call.get();
    } finally {
      if (leave()) {
        release();
      }
    }
  }

  void close() {
    synchronized (this) {
      boolean release = !closed && calls == 0;
      closed = true;
      if (!release) {
        return;
      }
    }
    release();
  }

  private synchronized boolean leave() {
    return --calls == 0 && closed;
  }

  private synchronized Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "stqp-worker");
    thread.setDaemon(true);
    started.removeIf(old -> old.getState() == Thread.State.TERMINATED);
    started.add(thread);
    return thread;
  }

  private synchronized List<Thread> startedThreads() {
    return List.copyOf(started);
  }

  private void release() {
    pool.shutdownNow();
    try {
      for (Thread thread : startedThreads()) {
        thread.join(1000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    jars.close();
  }
}
