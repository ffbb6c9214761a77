package io.stqp.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark program. It ends with an error if two solvers disagree on a value. */
@Command(
    name = "benchmarks/run",
    description = "Measures stqp and its peers, and prints Markdown tables.")
public final class Benchmarks implements Callable<Integer> {
  private enum Section {
    REFERENCE,
    CONVEX,
    CLIQUES,
    HARD,
    LARGE,
    EARLIER,
    GROWTH,
    THREADS,
    STUDY,
    MEMORY,
    REALIZATIONS,
    BACKTEST,
    SAMPLED,
    SPARK,
    KERNELS,
    FRESH,
    PEERS,
    LIMITS
  }

  @Option(names = "--root", hidden = true)
  private Path root = Path.of(".");

  @Option(
      names = "--data",
      description =
          "The folder with reference.csv. Without it, REFERENCE, CLIQUES, PEERS and LIMITS are left out.")
  private @Nullable Path data;

  @Option(names = "--seed", description = "The seed of the drawn instances; a new one by default.")
  private long seed = System.currentTimeMillis() / 1000;

  @Option(names = "--time-limit", description = "The seconds for one solve (60).")
  private int timeLimit = 60;

  @Option(names = "--earlier-jar", description = "EARLIER: another stqp.jar to compare with.")
  private @Nullable Path earlierJar;

  @Option(names = "--rows", description = "The CSV file for all tables (results/benchmarks.csv).")
  private Path rows = Path.of("results", "benchmarks.csv");

  @Mixin private LimitOptions limitOptions = new LimitOptions();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  @Parameters(
      paramLabel = "SECTION",
      description = "Some of ${COMPLETION-CANDIDATES}; all by default.")
  private Section[] sections = new Section[0];

  private Benchmarks() {}

  /** Runs the sections that the arguments name. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call()
      throws IOException, InterruptedException, RunnerException, ReflectiveOperationException {
    Bench bench =
        new Bench(
            root,
            Files.createTempDirectory("stqp-benchmarks"),
            seed,
            Duration.ofSeconds(timeLimit));
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors, seed "
            + seed);
    try {
      new SolverMeasurements(bench).warmUp();
      for (Section section : sections.length == 0 ? Section.values() : sections) {
        run(section, bench);
        Table.write(rows);
      }
    } finally {
      MoreFiles.deleteRecursively(bench.scratch(), RecursiveDeleteOption.ALLOW_INSECURE);
    }
    return 0;
  }

  private void run(Section section, Bench bench)
      throws IOException, InterruptedException, RunnerException, ReflectiveOperationException {
    if (data == null
        && List.of(Section.REFERENCE, Section.CLIQUES, Section.PEERS, Section.LIMITS)
            .contains(section)) {
      System.err.println(section + " needs --data, and is left out.");
      return;
    }
    switch (section) {
      case REFERENCE -> new SolverMeasurements(bench).reference(reference());
      case CONVEX -> new SpecialistComparison(bench).convex();
      case CLIQUES ->
          new SpecialistComparison(bench).cliques(reference(), Objects.requireNonNull(data));
      case HARD -> new FrontierMeasurements(bench).hardMatrices();
      case LARGE -> new FrontierMeasurements(bench).largeStudy();
      case EARLIER -> {
        if (earlierJar != null) {
          new JarComparison(bench, new EarlierJar(earlierJar)).run(reference());
        }
      }
      case GROWTH -> new SolverMeasurements(bench).growth();
      case THREADS -> new SolverMeasurements(bench).threads();
      case STUDY -> new ProgramMeasurements(bench).study();
      case MEMORY -> new ProgramMeasurements(bench).memory();
      case REALIZATIONS -> new ProgramMeasurements(bench).realizations();
      case BACKTEST -> new ProgramMeasurements(bench).backtest();
      case SAMPLED -> new SampledMeasurements(bench).run();
      case SPARK -> new ClusterMeasurements(bench).run();
      case KERNELS ->
          new Runner(new OptionsBuilder().include(Kernels.class.getName()).build()).run();
      case FRESH -> new PeerComparison(bench).run("Fresh instances", Instance.fresh(seed));
      case PEERS -> new PeerComparison(bench).run("Reference instances", reference());
      case LIMITS -> new LimitComparison(bench, limitOptions).run(underLimits());
    }
  }

  private List<LimitedInstance> underLimits() throws IOException {
    return data == null ? List.of() : LimitedInstance.reference(data.resolve("constrained"));
  }

  private List<Instance> reference() throws IOException {
    return data == null ? List.of() : Instance.reference(data);
  }
}
