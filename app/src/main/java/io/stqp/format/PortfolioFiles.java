package io.stqp.format;

import io.stqp.format.internal.matrix.OrLibrary;
import io.stqp.format.internal.series.Returns;
import io.stqp.format.internal.series.SeriesTable;
import io.stqp.format.internal.text.Source;
import io.stqp.format.internal.text.Table;
import io.stqp.problem.SymmetricMatrix;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads price tables, return tables and OR-Library moments.
 *
 * <p>A table has one row for each date and one column for each asset. Nothing is filled in: rows in
 * which a return is unknown are left out, and {@code warnings} hears how many and why. Every method
 * throws {@link io.stqp.problem.InvalidInputException} if it cannot read the file.
 */
public final class PortfolioFiles {
  private PortfolioFiles() {}

  /** Reads prices, and returns the relative change from each row to the next. */
  public static ReturnTable readPrices(Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source ->
            new ReturnTable(Returns.fromPrices(source, Table.read(source, SeriesTable::read))));
  }

  /** Reads simple returns, given as fractions or in percent. */
  public static ReturnTable readReturns(Path file, ReadOptions options, Consumer<String> warnings) {
    return Source.read(
        file,
        options.request(warnings),
        source ->
            new ReturnTable(Returns.fromReturns(source, Table.read(source, SeriesTable::read))));
  }

  /** Reads the means, standard deviations and correlations of an OR-Library portfolio file. */
  public static Moments readMoments(Path file, ReadOptions options) {
    OrLibrary.Assets assets = Source.read(file, options.request(warning -> {}), OrLibrary::read);
    return new Moments(
        new LabelledVector(assets.means(), List.of()),
        LabelledMatrix.numbered(SymmetricMatrix.adopt(assets.covariance())));
  }
}
