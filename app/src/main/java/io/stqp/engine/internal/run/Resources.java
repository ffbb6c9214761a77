package io.stqp.engine.internal.run;

import io.stqp.engine.internal.plugin.PluginJars;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads and open jars of an engine. The last call to leave a closed engine releases them. */
public final class Resources {
  public static final int MOST_THREADS = 4096;

  private final PluginJars jars;
  private final ThreadPoolExecutor pool;
  private final List<Thread> started = new ArrayList<>();
  private final Workers workers;
  private volatile boolean closed;
  private int calls;

  /** Takes over the jars. Without an executor, the engine keeps threads of its own. */
  public Resources(int threads, @Nullable Executor given, PluginJars jars) {
    this.jars = jars;
    // The pool starts no thread until it is used, which it never is beside a caller's executor.
    int helpers = Math.max(1, threads - 1);
    this.pool =
        new ThreadPoolExecutor(
            helpers, helpers, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
    pool.allowCoreThreadTimeOut(true);
    this.workers = new Workers(threads, given == null ? pool : given);
  }

  public ClassLoader loader() {
    return jars.loader();
  }

  List<Path> pluginJars() {
    return jars.files();
  }

  public List<String> warnings() {
    return jars.warnings();
  }

  public Workers workers() {
    return workers;
  }

  public int threads() {
    return workers.threads();
  }

  public boolean isClosed() {
    return closed;
  }

  /** Runs a call of the engine, during which nothing is released. */
  public <T> T use(Supplier<T> call) {
    return useIfOpen(call).orElseThrow(() -> new IllegalStateException("the engine is closed"));
  }

  /** Works as {@link #use}, but returns nothing if the engine is closed. */
  <T> Optional<T> useIfOpen(Supplier<T> call) {
    synchronized (this) {
      if (closed) {
        return Optional.empty();
      }
      calls++;
    }
    try {
      return Optional.of(call.get());
    } finally {
      if (leave()) {
        release();
      }
    }
  }

  public void close() {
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
