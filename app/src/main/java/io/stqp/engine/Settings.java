package io.stqp.engine;

import io.stqp.plugin.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What an {@link Engine.Builder} has collected. */
record Settings(
    int threads,
    @Nullable Executor executor,
    ClassLoader classLoader,
    boolean discovers,
    List<Path> directories,
    List<Plugin> plugins) {}
