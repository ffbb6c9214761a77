package io.stqp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar on a real master and two workers, beside {@code stqp.jar}. */
@EnabledOnOs(OS.LINUX)
class RunLocalIT {
  private static final String NODE = "LocalNode";
  private static final String DRIVER = "SparkSubmit";
  private static final String EXECUTOR = "CoarseGrainedExecutorBackend";

  @TempDir Path folder;

  @Test
  void aReplicatedStudyGivesTheSameFilesAndLeavesNoProcess() throws Exception {
    write(
        "s.yaml",
        """
        instances: 4
        replications: 5
        model: {type: goe, nominal: {type: uniform, dimension: 20}, beta: 3}
        counterparts: [here-and-now, {type: cce, alpha: {from: 0.55, to: 0.99, step: 0.02}}, box]
        evaluation: {realizations: 20, out-of-sample: 2000, wait-and-see: true}
        """);
    try (Program local = Program.local(folder, "s.yaml", "--out", "here", "--seed", "7", "--json");
        Program cluster =
            Program.cluster(folder, "s.yaml", "--out", "there", "--seed", "7", "--json")) {
      assertThat(cluster.status()).as("%s", cluster.errors()).isZero();
      assertThat(local.status()).isZero();
      assertThat(cluster.output()).isEqualTo(local.output());
      assertThat(cluster.errors()).isEqualTo(local.errors());
      assertSameResults();
      assertThat(folder.resolve("there/report.html"))
          .hasSameBinaryContentAs(folder.resolve("here/report.html"));
      assertThat(cluster.started(NODE)).hasSize(3);
      assertThat(cluster.started(EXECUTOR)).hasSize(2);
      assertThat(cluster.started("java")).noneMatch(RunLocalIT::isRunning);
    }
  }

  @Test
  void aBacktestOnFilesThatAreNamedByTheirFoldersGivesTheSameResults() throws Exception {
    Random random = new Random(1);
    for (String asset : List.of("A [old]", "B #2", "C 100%")) {
      StringBuilder text = new StringBuilder("Date,Close\n");
      double price = 100;
      for (int day = 0; day < 250; day++) {
        price *= 1 + 0.01 * random.nextGaussian();
        text.append(LocalDate.of(2020, 1, 1).plusDays(day)).append(',').append(price).append('\n');
      }
      write(asset + "/prices.csv", text.toString());
    }
    write("held.csv", "asset,weight\nA [old],0.5\nB #2,0.5\n");
    write(
        "s.yaml",
        """
        portfolio: {prices: '*/prices.csv', objective: minimum-variance, horizon: 5, lookback: 60}
        model: mixed-wishart
        counterparts: [here-and-now, {type: cce, alpha: 0.9}]
        current: held.csv
        constraints: {max-turnover: 0.3}
        backtest: {calibrate: true, trading-cost: 0.001}
        """);
    finish(Program.local(folder, "s.yaml", "--out", "here"));
    finish(Program.cluster(folder, "s.yaml", "--out", "there"));
    assertSameResults();
    assertThat(folder.resolve("there/results.json")).content().contains("C 100%", "kupiecPValue");
  }

  @Test
  void anOutsidePluginAndItsInputOutliveBothExecutorsAndTheDriversFiles() throws Exception {
    writeProbedStudy();
    finish(Program.local(folder, probed("here")));
    Path hold = write("hold-3", "");
    try (Program cluster = Program.cluster(folder, probed("there"))) {
      cluster.await(() -> numbers("held").stream().distinct().count() == 2);
      Set<Long> killed = Set.copyOf(numbers("held"));
      assertThat(cluster.started(EXECUTOR)).map(ProcessHandle::pid).hasSameElementsAs(killed);
      assertOnlyLoopbackAndNoWebServer(cluster);
      MoreFiles.deleteRecursively(folder.resolve("inputs"), RecursiveDeleteOption.ALLOW_INSECURE);

      cluster.started(EXECUTOR).forEach(ProcessHandle::destroyForcibly);
      cluster.await(() -> !killed.containsAll(numbers("held")));
      Files.delete(hold);
      assertThat(cluster.status()).as("%s", cluster.errors()).isZero();
    }
    assertSameResults();
  }

  /** From here to a cluster, on after a kill of its driver, and back here after a signal. */
  @Test
  void resumingRepeatsNoRecordedUnit() throws Exception {
    writeProbedStudy();
    finish(Program.local(folder, probed("here")));

    Set<Long> recorded = holdAt(1);
    try (Program local = Program.local(folder, probed("there"))) {
      local.await(() -> !numbers("held").isEmpty());
      local.handle().destroyForcibly();
      local.status();
    }
    recorded = assertNoRepeatAndHoldAt(recorded, 3);
    try (Program cluster = Program.cluster(folder, probed("there", "--resume"))) {
      cluster.await(() -> !numbers("held").isEmpty());
      cluster.started(DRIVER).forEach(ProcessHandle::destroyForcibly);
      assertThat(cluster.status()).isEqualTo(128 + 9);
      assertThat(cluster.started(NODE)).noneMatch(RunLocalIT::isRunning);
    }
    recorded = assertNoRepeatAndHoldAt(recorded, 6);
    try (Program cluster = Program.cluster(folder, probed("there", "--resume"))) {
      cluster.await(() -> !numbers("held").isEmpty());
      cluster.handle().destroy();
      assertThat(cluster.status()).isEqualTo(128 + 15);
      assertThat(cluster.errors())
          .contains("warning: run the same command with --resume to finish")
          .noneMatch(line -> line.startsWith("error"));
      assertThat(folder.resolve("there/results.json")).content().contains("\"partial\": true");
    }
    recorded = assertNoRepeatAndHoldAt(recorded, 8);
    finish(Program.local(folder, probed("there", "--resume")));
    assertThat(numbers("begun")).isNotEmpty().doesNotContainAnyElementsOf(recorded);
    assertSameResults();
  }

  @Test
  void aKilledScriptLeavesNoProcessEither() throws Exception {
    write(
        "s.yaml",
        "model: {type: goe, nominal: {type: uniform, dimension: 30}, beta: 3}\ncounterparts: [box]\nreplications: 10000\n");
    try (Program cluster = Program.cluster(folder, "s.yaml", "--out", "there")) {
      cluster.await(() -> cluster.started(EXECUTOR).size() == 2);
      cluster.handle().destroyForcibly();
      for (int checks = 0;
          checks < 600 && cluster.started("java").stream().anyMatch(RunLocalIT::isRunning);
          checks++) {
        Thread.sleep(200);
      }
      assertThat(cluster.started("java")).noneMatch(RunLocalIT::isRunning);
    }
  }

  @Test
  void aBadScenarioIsRefusedBeforeAnyExecutorStarts() throws Exception {
    write("s.yaml", "model: {type: goe, nominal: absent.csv, beta: 1}\ncounterparts: [box]\n");
    try (Program cluster = assertSameFailure(2, "s.yaml", "--out", "there")) {
      assertThat(cluster.errors().get(0)).contains("s.yaml:1:", "absent.csv");
      assertThat(cluster.started(DRIVER)).hasSize(1);
      assertThat(cluster.started(EXECUTOR)).isEmpty();
      assertThat(folder.resolve("there")).doesNotExist();
    }
  }

  @ParameterizedTest
  @CsvSource({"fail, 1, (probe 1.0.jar) failed", "refuse, 2, s.yaml:3:"})
  void aPluginsFailureOnAnExecutorReadsAsItDoesHere(String order, int status, String part)
      throws Exception {
    writeProbedStudy();
    write(order, "");
    try (Program cluster = assertSameFailure(status, probed("there"))) {
      assertThat(cluster.errors().get(0)).contains(part, "step 16");
      assertThat(cluster.started(EXECUTOR)).isNotEmpty();
    }
  }

  @Test
  void theJarAloneSaysThatItNeedsSpark() throws Exception {
    try (Program plain = Program.withoutSpark(folder, "run", "s.yaml")) {
      assertThat(plain.status()).isEqualTo(2);
      assertThat(plain.errors()).singleElement().asString().contains("spark-submit");
    }
  }

  @Test
  void aHostUsesItsOwnContext() throws Exception {
    try (Program host = Program.host(folder, Host.class)) {
      assertThat(host.status()).as("%s", host.errors()).isZero();
      assertThat(host.output().lines())
          .containsExactly(
              "six runs at once are the same as here: true",
              "their jobs are in the host's group: true",
              "a cancelled run is partial: true",
              "archives for seven runs of six scenarios: 6",
              "the context still counts to 3",
              "after its end: UncheckedIOException");
    }
  }

  private Program assertSameFailure(int status, String... arguments) throws Exception {
    try (Program local = Program.local(folder, arguments)) {
      assertThat(local.status()).isEqualTo(status);
      Program cluster = Program.cluster(folder, arguments);
      assertThat(cluster.status()).as("%s", cluster.errors()).isEqualTo(status);
      assertThat(cluster.errors()).hasSize(1).isEqualTo(local.errors());
      return cluster;
    }
  }

  private void assertSameResults() {
    assertThat(folder.resolve("there/results.json"))
        .hasSameBinaryContentAs(folder.resolve("here/results.json"));
  }

  /** A node has one port, for Spark's messages; the driver a second, for blocks of data. */
  private static void assertOnlyLoopbackAndNoWebServer(Program cluster) throws IOException {
    for (Map.Entry<String, Integer> ports : Map.of(NODE, 1, DRIVER, 2, EXECUTOR, 1).entrySet()) {
      assertThat(cluster.started(ports.getKey())).isNotEmpty();
      for (ProcessHandle process : cluster.started(ports.getKey())) {
        assertThat(listeningAddresses(process))
            .as(ports.getKey())
            .hasSize(ports.getValue())
            .allMatch(address -> address.startsWith("0100007F:"));
      }
    }
  }

  /** Returns them as Linux lists them, where 127.0.0.1 is 0100007F. */
  private static List<String> listeningAddresses(ProcessHandle process) throws IOException {
    Path own = Path.of("/proc", "" + process.pid());
    List<String> open = new ArrayList<>();
    for (Path descriptor : MoreFiles.listFiles(own.resolve("fd"))) {
      open.add(target(descriptor));
    }
    List<String> sockets = new ArrayList<>(Files.readAllLines(own.resolve("net/tcp")));
    if (Files.exists(own.resolve("net/tcp6"))) {
      sockets.addAll(Files.readAllLines(own.resolve("net/tcp6")));
    }
    return sockets.stream()
        .map(line -> line.strip().split("\\s+"))
        .filter(cells -> cells[3].equals("0A") && open.contains("socket:[" + cells[9] + "]"))
        .map(cells -> cells[1])
        .toList();
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closed) {
      return "";
    }
  }

  /**
   * A process that has ended, but that nobody has waited for, counts as alive yet has no command.
   */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  /** Checks the run that has just been stopped, and returns the steps that are recorded now. */
  private Set<Long> assertNoRepeatAndHoldAt(Set<Long> before, int place) throws IOException {
    assertThat(numbers("begun")).noneMatch(before::contains);
    Set<Long> now = holdAt(place);
    assertThat(now).containsAll(before).hasSizeGreaterThan(before.size());
    return now;
  }

  /** Has the next run held up at a place in each chain, and returns the steps that are recorded. */
  private Set<Long> holdAt(int place) throws IOException {
    for (Path file : MoreFiles.listFiles(folder)) {
      if (file.getFileName().toString().matches("hold-.*|held|begun")) {
        Files.delete(file);
      }
    }
    write("hold-" + place, "");
    Path checkpoint = folder.resolve("there/checkpoint.bin");
    return Pattern.compile("DECISION/(\\d+)#")
        .matcher(
            Files.exists(checkpoint)
                ? Files.readString(checkpoint, StandardCharsets.ISO_8859_1)
                : "")
        .results()
        .map(match -> Long.valueOf(match.group(1)))
        .collect(Collectors.toSet());
  }

  private void writeProbedStudy() throws IOException {
    Probe.install(folder.resolve("inputs/plugins"));
    write("inputs/q [1].csv", ",a,b,c\na,1,0,3\nb,0,1,3\nc,3,3,0.6\n");
    write(
        "s.yaml",
        "# An outside plugin.\nmodel: {type: goe, nominal: 'inputs/q [1].csv', beta: 1}\ncounterparts: ["
            + Probe.GRID
            + "]\n");
  }

  private static String[] probed(String out, String... more) {
    return Stream.concat(
            Stream.of("s.yaml", "--plugins", "inputs/plugins", "--out", out), Stream.of(more))
        .toArray(String[]::new);
  }

  private static void finish(Program program) throws Exception {
    try (program) {
      assertThat(program.status()).as("%s", program.errors()).isZero();
    }
  }

  private List<Long> numbers(String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(Long::valueOf).toList()
        : List.of();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
