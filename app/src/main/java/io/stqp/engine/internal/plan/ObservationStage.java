package io.stqp.engine.internal.plan;

import io.stqp.format.internal.Heap;
import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.keys.PortfolioKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads what a model is fitted to: sample matrices, or a portfolio. */
final class ObservationStage {
  private static final String SAMPLES = "model.samples";

  private ObservationStage() {}

  static Observations run(Draft draft) {
    Scenario scenario = draft.scenario();
    Faults faults = draft.faults();
    Optional<Assets> portfolio =
        scenario
            .portfolio()
            .filter(spec -> !faults.touch("portfolio", "read", "labels"))
            .flatMap(
                spec ->
                    faults.attempt(
                        PortfolioKeys.placeOfData(spec),
                        () -> new PortfolioLoader(spec, draft).load()));
    if (scenario.backtestWindow().isPresent()
        && scenario.portfolio().isEmpty()
        && !faults.touch("portfolio")) {
      faults.add("backtest", "a backtest needs a portfolio with prices or returns");
    }
    if (!scenario.samples().isEmpty()) {
      if (scenario.portfolio().isPresent()) {
        faults.add(SAMPLES, "a model is fitted to samples or to a portfolio, not to both");
      } else if (!faults.touch("read", "labels")) {
        return new Observations(portfolio, samples(scenario.samples(), draft.inputs(), faults));
      }
    }
    return new Observations(portfolio, portfolio.map(assets -> assets.portfolio().samples()));
  }

  private static Optional<Samples> samples(
      List<MatrixSource> sources, Inputs inputs, Faults faults) {
    List<SymmetricMatrix> matrices = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (int k = 0; k < sources.size(); k++) {
      MatrixSource source = sources.get(k);
      String key = SAMPLES + "[" + (k + 1) + "]";
      faults.check(SAMPLES, () -> matrices.add(sample(source, key, inputs, matrices)));
      if (source instanceof MatrixSource.File file) {
        files.add(file.path());
      }
      if (k == 0 && !matrices.isEmpty()) {
        int n = matrices.get(0).dimension();
        String what = sources.size() + " samples of dimension " + n;
        faults.check(SAMPLES, () -> Heap.require(8.0 * n * n * sources.size(), what));
        if (faults.touch(SAMPLES)) {
          break;
        }
      }
    }
    if (faults.touch(SAMPLES)) {
      return Optional.empty();
    }
    if (!files.isEmpty()) {
      String count = files.size() == 1 ? "1 sample" : files.size() + " samples";
      inputs.noteReading(files, count + " of dimension " + matrices.get(0).dimension());
    }
    return Optional.of(Samples.of(matrices));
  }

  private static SymmetricMatrix sample(
      MatrixSource source, String key, Inputs inputs, List<SymmetricMatrix> earlier) {
    SymmetricMatrix matrix =
        source instanceof MatrixSource.File file
            ? inputs.readMatrix(file.path())
            : inputs.loadOnce(source, key);
    int expected = earlier.isEmpty() ? matrix.dimension() : earlier.get(0).dimension();
    if (matrix.dimension() != expected) {
      String name = source instanceof MatrixSource.File file ? file.path().toString() : key;
      throw new InvalidInputException(
          name + " has dimension " + matrix.dimension() + ", but the first sample has " + expected);
    }
    return matrix;
  }
}
