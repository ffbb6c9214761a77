package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.format.SavedPrices.Extra;
import io.stqp.format.SavedPrices.Language;
import io.stqp.format.SavedPrices.Layout;
import io.stqp.format.SavedPrices.Order;
import io.stqp.format.SyntheticPrices.Calendar;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** However a table is saved, it gives the clean file's returns or a refusal with a way out. */
class PriceLayoutsPropertyTest extends Folder {
  private static final int ROUNDS = Integer.getInteger("stqp.layouts.rounds", 2000);

  private int refusals;

  @Test
  void aSavedTableNeverGivesOtherNumbers() throws IOException {
    List<String> faults = new ArrayList<>();
    SplittableRandom seeds = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      Random random = new Random(seeds.nextLong());
      int rows =
          round % 300 == 0
              ? 10_000
              : (int) (10 * Math.pow(round % 10 == 0 ? 100 : 14, random.nextDouble()));
      Calendar calendar =
          rows > 400 || random.nextBoolean() ? Calendar.WORKDAYS : pick(Calendar.values(), random);
      SyntheticPrices prices =
          SyntheticPrices.draw(random, 2 + random.nextInt(rows > 1000 ? 2 : 5), rows, calendar);
      SavedPrices saved = draw(random);
      String context =
          "round "
              + round
              + ", "
              + rows
              + " "
              + calendar
              + " from "
              + prices.dates().get(0)
              + ", "
              + saved
              + ": ";
      check(prices, saved, saved.write(prices, folder, random))
          .ifPresent(fault -> faults.add(context + fault));
    }
    assertThat(faults).isEmpty();
    assertThat(refusals).as("refusals").isBetween(1, ROUNDS / 5);
  }

  private static SavedPrices draw(Random random) {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    Arrays.stream(Extra.values()).filter(extra -> random.nextInt(5) == 0).forEach(extras::add);
    return new SavedPrices(
        pick(Layout.values(), random),
        pick(DateSpelling.values(), random),
        pick(Language.values(), random),
        ",,;\t| ".charAt(random.nextInt(6)),
        random.nextInt(6) == 0 ? Order.SHUFFLED : Order.values()[random.nextInt(2)],
        extras);
  }

  private Optional<String> check(SyntheticPrices prices, SavedPrices saved, List<Path> files) {
    ReturnTable table;
    warnings.clear();
    try {
      table = PortfolioFiles.readPrices(files, options, warnings::add);
    } catch (InvalidInputException refusal) {
      refusals++;
      boolean helps =
          refusal.getMessage().matches(".*(set [a-z-]+ .*under read:|like 2024-01-31).*");
      return helps && !isOrdinary(prices, saved)
          ? Optional.empty()
          : Optional.of("REFUSED " + refusal.getMessage());
    }
    if (!table.labels().equals(prices.names())) {
      return Optional.of("the assets are " + table.labels() + warnings);
    }
    double[][] returns = table.returns();
    for (int asset = 0; asset < prices.names().size(); asset++) {
      int column = asset;
      if (!Arrays.equals(
          Arrays.stream(returns).mapToDouble(row -> row[column]).toArray(),
          prices.returns(asset))) {
        return Optional.of("other returns: " + table.description() + warnings);
      }
    }
    List<String> dates = prices.dates().stream().skip(1).map(LocalDate::toString).toList();
    boolean guessed = !saved.spelling().isPlain && warnings.toString().contains("date-order");
    return guessed || table.dates().equals(dates)
        ? Optional.empty()
        : Optional.of("other dates: " + table.description() + warnings);
  }

  private static boolean isOrdinary(SyntheticPrices prices, SavedPrices saved) {
    return (saved.order() != Order.SHUFFLED || saved.spelling() == DateSpelling.ISO)
        && (saved.spelling().isPlain || prices.dates().size() >= 32)
        && (saved.language().isKnown() || !saved.layout().hasFields());
  }

  private static <T> T pick(T[] values, Random random) {
    return values[random.nextInt(values.length)];
  }
}
