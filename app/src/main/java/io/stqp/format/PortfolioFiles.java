package io.stqp.format;

import io.stqp.format.internal.holdings.PositionsReader;
import io.stqp.format.internal.matrix.OrLibrary;
import io.stqp.format.internal.series.SeriesKind;
import io.stqp.format.internal.series.SeriesReader;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.SymmetricMatrix;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads price tables, return tables, holdings and OR-Library moments.
 *
 * <p>The layout of a table is found from its cells. Nothing is filled in: {@code warnings} hears
 * what is left out and why, and what looks unhealthy. Every method throws {@link
 * io.stqp.problem.InvalidInputException} if it cannot read the file.
 */
public final class PortfolioFiles {
  private PortfolioFiles() {}

  /** Reads prices, and returns the relative change from each date to the next. */
  public static ReturnTable readPrices(Path file, ReadOptions options, Consumer<String> warnings) {
    return readPrices(List.of(file), options, warnings);
  }

  /** Joins several files by their dates. A file with one unnamed asset gives it its own name. */
  public static ReturnTable readPrices(
      List<Path> files, ReadOptions options, Consumer<String> warnings) {
    return readPrices(files, options, TableSelection.ALL, warnings);
  }

  /** Reads a part of the prices in one file or several. */
  public static ReturnTable readPrices(
      List<Path> files, ReadOptions options, TableSelection selection, Consumer<String> warnings) {
    return new ReturnTable(
        SeriesReader.read(files, SeriesKind.PRICES, selection, options.request(warnings)));
  }

  /** Reads simple returns, given as fractions or in percent. */
  public static ReturnTable readReturns(Path file, ReadOptions options, Consumer<String> warnings) {
    return readReturns(List.of(file), options, warnings);
  }

  /** Joins several files of returns by their dates. */
  public static ReturnTable readReturns(
      List<Path> files, ReadOptions options, Consumer<String> warnings) {
    return readReturns(files, options, TableSelection.ALL, warnings);
  }

  /** Reads a part of the returns in one file or several. */
  public static ReturnTable readReturns(
      List<Path> files, ReadOptions options, TableSelection selection, Consumer<String> warnings) {
    return new ReturnTable(
        SeriesReader.read(files, SeriesKind.RETURNS, selection, options.request(warnings)));
  }

  /**
   * Reads what is held: a plain list, or a table as brokers save it.
   *
   * @param assets the names to look for, by which the column of names is found
   */
  public static Positions readPositions(
      Path file, List<String> assets, ReadOptions options, Consumer<String> warnings) {
    return PositionsReader.read(file, assets, options.request(warnings), MatrixFiles::readVector);
  }

  /** Reads the means, standard deviations and correlations of an OR-Library portfolio file. */
  public static Moments readMoments(Path file, ReadOptions options) {
    OrLibrary.Assets assets = Source.read(file, options.request(warning -> {}), OrLibrary::read);
    return new Moments(
        new LabelledVector(assets.means(), List.of()),
        LabelledMatrix.numbered(SymmetricMatrix.adopt(assets.covariance())));
  }
}
