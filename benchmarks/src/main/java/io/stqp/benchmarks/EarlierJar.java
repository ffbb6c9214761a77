package io.stqp.benchmarks;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Plugin;
import io.stqp.problem.Problem;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.solver.Solution;
import io.stqp.solver.SolveOptions;
import io.stqp.solver.Solver;
import io.stqp.solver.SolverProvider;
import io.stqp.solver.Status;
import io.stqp.solver.StopReason;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The solver {@code auto} of another stqp.jar, whose classes are loaded apart from these. */
final class EarlierJar implements Solver {
  private final ClassLoader loader;
  private final Object auto;

  /** The latest problem, and the other jar's copy of its matrix, which is not to be timed again. */
  private @Nullable SymmetricMatrix latest;

  private @Nullable Object copy;

  EarlierJar(Path jar) throws IOException, ReflectiveOperationException {
    this.loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    Object provider = null;
    for (Object candidate : ServiceLoader.load(type(SolverProvider.class), loader)) {
      provider = call(Plugin.class, candidate, "name").equals("auto") ? candidate : provider;
    }
    if (provider == null) {
      throw new IllegalArgumentException(jar + " has no solver auto");
    }
    this.auto = call(SolverProvider.class, provider, "create", call(Arguments.class, null, "none"));
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    try {
      if (copy == null || !Objects.equals(latest, problem.matrix())) {
        latest = problem.matrix();
        copy = call(SymmetricMatrix.class, null, "adopt", (Object) latest.toArray());
      }
      Object limited =
          call(
              SolveOptions.class,
              call(SolveOptions.class, null, "defaults"),
              "withTimeLimit",
              options.timeLimit().orElseThrow());
      Object solution =
          call(Solver.class, auto, "solve", call(Problem.class, null, "of", copy), limited);
      return Solution.restore(
          (double[]) call(Solution.class, solution, "x"),
          (double) call(Solution.class, solution, "value"),
          (double) call(Solution.class, solution, "lowerBound"),
          Status.valueOf(call(Solution.class, solution, "status").toString()),
          StopReason.valueOf(call(Solution.class, solution, "stopReason").toString()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the other jar failed", e);
    }
  }

  private Class<?> type(Class<?> ours) throws ClassNotFoundException {
    return loader.loadClass(ours.getName());
  }

  private Object call(Class<?> owner, @Nullable Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : type(owner).getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(owner.getName() + "." + name);
  }
}
