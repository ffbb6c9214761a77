package io.stqp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.engine.Engine;
import io.stqp.engine.Workload;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenWorkloadsTest {
  private static final String YAML =
      "model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 1}\ncounterparts: [box]\n";

  private final OpenWorkloads workloads = new OpenWorkloads();

  @TempDir Path folder;

  @Test
  void aWorkloadIsKeptUntilOthersHaveComeAndItIsIdle() {
    Workload first = open(0);
    assertThat(open(0)).isSameAs(first);
    workloads.use(
        unpacked(0),
        fingerprint(),
        busy -> {
          List<Workload> others = IntStream.range(1, 6).mapToObj(this::open).toList();
          assertThat(others)
              .map(Workload::isCancelled)
              .containsExactly(true, true, false, false, false);
          return assertThat(busy.isCancelled()).isFalse();
        });
    assertThat(first.isCancelled()).isTrue();
  }

  @Test
  void otherNumbersThanTheDriversAreRefused() {
    assertThatThrownBy(() -> workloads.use(unpacked(0), "0".repeat(64), workload -> workload))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("other numbers than on the driver");
  }

  private Workload open(int run) {
    return workloads.use(unpacked(run), fingerprint(), workload -> workload);
  }

  private static String fingerprint() {
    try (Engine engine = Engine.create()) {
      return engine.workload(Scenario.parse(YAML)).fingerprint();
    }
  }

  private Path unpacked(int run) {
    try {
      Path own = Files.createDirectories(folder.resolve("run" + run + "/plugins")).getParent();
      Files.writeString(own.resolve("scenario.yaml"), YAML);
      return own;
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
