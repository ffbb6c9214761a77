package io.stqp.study.internal.sampled;

import io.stqp.model.Samples;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.problem.internal.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The differences of some draws from a typical one. Outliers are drawn in, so that moments of the
 * noise describe the law up to the tail that matters, even where the law itself has none.
 */
final class Noise {
  private static final int CENTRE_CANDIDATES = 15;
  private static final int PILOT_DRAWS = 1000;
  private static final double WIDEST_SCALE = 1e140;

  private final Samples draws;
  private final SymmetricMatrix centre;
  private final double radius;
  private final BooleanSupplier cancelled;

  /** Hears each draw in turn. */
  interface Observer {
    /**
     * Takes one draw.
     *
     * @param rows the draw less the centre, valid during the call
     * @param share the factor that draws an outlier in; 1 for other draws
     */
    void accept(int index, double[][] rows, double share);
  }

  /**
   * Looks at the first draws.
   *
   * @param level the share of draws that are certainly not outliers
   */
  Noise(Samples draws, double level, BooleanSupplier cancelled) {
    this.draws = draws;
    this.cancelled = cancelled;
    this.centre = medoid(draws);
    double size = Matrices.greatestSize(centre);
    if (size > WIDEST_SCALE || (size > 0 && size < 1 / WIDEST_SCALE)) {
      throw new InvalidInputException(
          "the draws have entries of about %.0e, whose variances a double cannot hold; rescale the model"
              .formatted(size));
    }
    double[] sizes = new double[(int) Math.min(draws.count(), PILOT_DRAWS + 10 / (1 - level))];
    for (int k = 0; k < sizes.length; k++) {
      stopIfCancelled();
      sizes[k] = Math.sqrt(Matrices.squaredDistance(draws.get(k), centre));
    }
    Arrays.sort(sizes);
    double typical = sizes[Math.min(sizes.length - 1, (int) (level * sizes.length))];
    this.radius = typical > 0 ? 2 * typical : Double.POSITIVE_INFINITY;
  }

  int count() {
    return draws.count();
  }

  /** Returns one draw as it is, with the centre in it. */
  SymmetricMatrix draw(int index) {
    stopIfCancelled();
    return draws.get(index);
  }

  SymmetricMatrix centre() {
    return centre;
  }

  /**
   * Goes through the draws once. One of them is in memory at a time.
   *
   * @throws CancellationException if it is cancelled
   */
  void pass(List<? extends Observer> observers) {
    int n = centre.dimension();
    double[][] rows = new double[n][n];
    for (int k = 0; k < draws.count(); k++) {
      stopIfCancelled();
      double size = subtractCentre(draws.get(k), rows);
      double share = size > radius ? radius / size : 1;
      for (Observer observer : observers) {
        observer.accept(k, rows, share);
      }
    }
  }

  /** Sets a product to the rows of a symmetric matrix times x. */
  static void multiply(double[][] rows, double[] x, double[] product) {
    Arrays.fill(product, 0);
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        Matrices.addScaled(x[i], rows[i], product);
      }
    }
  }

  /** Returns a symmetric matrix times x. */
  static double[] times(SymmetricMatrix matrix, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      matrix.addRow(i, x[i], product);
    }
    return product;
  }

  private double subtractCentre(SymmetricMatrix draw, double[][] rows) {
    double squares = 0;
    for (int i = 0; i < rows.length; i++) {
      draw.copyRow(i, rows[i]);
      centre.addRow(i, -1, rows[i]);
      squares += Matrices.dot(rows[i], rows[i]);
    }
    return Math.sqrt(squares);
  }

  private void stopIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Returns the one of the first draws that lies nearest to the others. */
  private static SymmetricMatrix medoid(Samples draws) {
    int count = Math.min(CENTRE_CANDIDATES, draws.count());
    double[] distances = new double[count];
    for (int k = 0; k < count; k++) {
      SymmetricMatrix draw = draws.get(k);
      for (int other = 0; other < k; other++) {
        double distance = Math.sqrt(Matrices.squaredDistance(draw, draws.get(other)));
        distances[k] += distance;
        distances[other] += distance;
      }
    }
    int best = 0;
    for (int k = 1; k < count; k++) {
      best = distances[k] < distances[best] ? k : best;
    }
    return draws.get(best);
  }
}
