package io.stqp.engine;

import io.stqp.format.LabelledMatrix;
import io.stqp.format.LabelledVector;
import io.stqp.format.MatrixFiles;
import io.stqp.format.Moments;
import io.stqp.format.PortfolioFiles;
import io.stqp.format.ReturnTable;
import io.stqp.format.internal.Heap;
import io.stqp.model.Samples;
import io.stqp.portfolio.Portfolio;
import io.stqp.portfolio.Shrinkage;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Loads what a model is fitted to: sample matrices, or a portfolio. */
final class Observations {
  private Observations() {}

  static Optional<Samples> samples(Scenario scenario, Inputs inputs, Faults faults) {
    List<SymmetricMatrix> matrices = new ArrayList<>();
    List<MatrixSource> sources = scenario.samples();
    for (int k = 0; k < sources.size(); k++) {
      MatrixSource source = sources.get(k);
      String key = "model.samples[" + (k + 1) + "]";
      faults.check("model.samples", () -> matrices.add(sample(source, key, inputs, matrices)));
      if (k == 0 && !matrices.isEmpty()) {
        int n = matrices.get(0).dimension();
        String what = sources.size() + " samples of dimension " + n;
        faults.check("model.samples", () -> Heap.require(8.0 * n * n * sources.size(), what));
        if (faults.touch("model.samples")) {
          break;
        }
      }
    }
    return faults.touch("model.samples") ? Optional.empty() : Optional.of(Samples.of(matrices));
  }

  private static SymmetricMatrix sample(
      MatrixSource source, String key, Inputs inputs, List<SymmetricMatrix> earlier) {
    SymmetricMatrix matrix = inputs.loadOnce(source, key);
    int expected = earlier.isEmpty() ? matrix.dimension() : earlier.get(0).dimension();
    if (matrix.dimension() != expected) {
      String name = source instanceof MatrixSource.File file ? file.path().toString() : key;
      throw new InvalidInputException(
          name + " has dimension " + matrix.dimension() + ", but the first sample has " + expected);
    }
    return matrix;
  }

  /** Returns the key of the portfolio's data in a scenario. */
  static String key(PortfolioSpec.Data data) {
    if (data instanceof PortfolioSpec.Prices || data instanceof PortfolioSpec.Returns) {
      return data instanceof PortfolioSpec.Prices ? "portfolio.prices" : "portfolio.returns";
    }
    return data instanceof PortfolioSpec.Moments ? "portfolio.moments" : "portfolio.covariance";
  }

  static Portfolio portfolio(PortfolioSpec spec, Scenario scenario, Inputs inputs) {
    Portfolio portfolio =
        start(spec, scenario, inputs)
            .horizon(spec.horizon())
            .shrinkage(spec.isShrunk() ? Shrinkage.LEDOIT_WOLF : Shrinkage.NONE)
            .build();
    portfolio.warnings().forEach(inputs::warn);
    return portfolio;
  }

  private static Portfolio.Builder start(PortfolioSpec spec, Scenario scenario, Inputs inputs) {
    PortfolioSpec.Data data = spec.data();
    if (data instanceof PortfolioSpec.Prices prices) {
      return table(prices.file(), PortfolioFiles::readPrices, scenario, inputs);
    }
    if (data instanceof PortfolioSpec.Returns returns) {
      return table(returns.file(), PortfolioFiles::readReturns, scenario, inputs);
    }
    if (data instanceof PortfolioSpec.Moments file) {
      Moments moments =
          inputs.read(
              file.file(), (path, options, warn) -> PortfolioFiles.readMoments(path, options));
      SymmetricMatrix covariance = moments.covariance().matrix();
      return Portfolio.fromMoments(
          inputs.labels(covariance.dimension()), covariance, moments.mean().values());
    }
    PortfolioSpec.Covariance given = (PortfolioSpec.Covariance) data;
    SymmetricMatrix covariance = inputs.loadOnce(given.matrix(), key(data));
    double[] mean = mean(given, covariance, spec.riskAversion().isPresent(), inputs);
    return Portfolio.fromMoments(inputs.labels(covariance.dimension()), covariance, mean);
  }

  private static Portfolio.Builder table(
      Path file, Inputs.Reader<ReturnTable> reader, Scenario scenario, Inputs inputs) {
    ReturnTable table = inputs.read(file, reader);
    inputs.noteReading(file, table.description());
    List<String> labels = table.labels();
    if (labels.equals(Inputs.numbers(labels.size()))) {
      labels = inputs.labels(labels.size());
    } else if (!scenario.labels().isEmpty() && !scenario.labels().equals(labels)) {
      throw new InvalidInputException("the table names its assets itself; leave out labels");
    } else {
      inputs.adoptLabels(labels);
    }
    return Portfolio.fromReturns(labels, table.dates(), table.returns());
  }

  private static double[] mean(
      PortfolioSpec.Covariance given, SymmetricMatrix covariance, boolean needed, Inputs inputs) {
    int n = covariance.dimension();
    if (given.meanFile().isPresent()) {
      LabelledVector mean = inputs.read(given.meanFile().get(), MatrixFiles::readVector);
      List<String> labels = inputs.labels(n);
      boolean labelled = !labels.equals(Inputs.numbers(n));
      double[] aligned = mean.alignedWith(new LabelledMatrix(covariance, labels, labelled));
      if (!labelled && mean.labelled()) {
        inputs.adoptLabels(mean.labels());
      }
      return aligned;
    }
    if (given.mean().isEmpty() && needed) {
      throw new InvalidInputException(
          "mean-variance needs mean beside covariance; or set objective: minimum-variance");
    }
    if (!given.mean().isEmpty() && given.mean().size() != n) {
      throw new InvalidInputException(
          "mean has " + given.mean().size() + " entries, but covariance has dimension " + n);
    }
    return given.mean().isEmpty()
        ? new double[n]
        : given.mean().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
