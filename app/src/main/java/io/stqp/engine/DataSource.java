package io.stqp.engine;

import io.stqp.format.LabelledMatrix;
import io.stqp.format.LabelledVector;
import io.stqp.format.MatrixFiles;
import io.stqp.format.Moments;
import io.stqp.format.PortfolioFiles;
import io.stqp.format.Positions;
import io.stqp.format.ReadOptions;
import io.stqp.format.ReturnTable;
import io.stqp.format.TableSelection;
import io.stqp.problem.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gives the data behind the paths in a scenario. To keep files elsewhere, implement {@link
 * #locate}. To serve data that is in no file, override the method that reads its kind.
 * Implementations are thread-safe, and throw {@link InvalidInputException} for data that they
 * cannot give.
 */
@FunctionalInterface
public interface DataSource {
  /**
   * Returns the local file for a path of a scenario. The default source returns the path itself.
   */
  Path locate(Path named);

  /** Reads a matrix. */
  default LabelledMatrix matrix(Path named, ReadOptions options, Consumer<String> warnings) {
    return MatrixFiles.read(locate(named), options, warnings);
  }

  /** Reads a vector, such as mean returns. */
  default LabelledVector vector(Path named, ReadOptions options, Consumer<String> warnings) {
    return MatrixFiles.readVector(locate(named), options, warnings);
  }

  /** Reads a part of one table of prices, and gives their returns. */
  default ReturnTable prices(
      List<Path> named, ReadOptions options, TableSelection selection, Consumer<String> warnings) {
    return PortfolioFiles.readPrices(
        named.stream().map(this::locate).toList(), options, selection, warnings);
  }

  /** Reads a part of one table of returns. */
  default ReturnTable returns(
      List<Path> named, ReadOptions options, TableSelection selection, Consumer<String> warnings) {
    return PortfolioFiles.readReturns(
        named.stream().map(this::locate).toList(), options, selection, warnings);
  }

  /** Reads what is held today, among which these assets may be. */
  default Positions positions(
      Path named, List<String> assets, ReadOptions options, Consumer<String> warnings) {
    return PortfolioFiles.readPositions(locate(named), assets, options, warnings);
  }

  /** Reads means and covariances. */
  default Moments moments(Path named, ReadOptions options) {
    return PortfolioFiles.readMoments(locate(named), options);
  }
}
