package io.stqp.format.internal.holdings;

import io.stqp.format.Positions;
import io.stqp.format.internal.text.CellCounts;
import io.stqp.format.internal.text.DecimalMark;
import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Numbers;
import io.stqp.format.internal.text.Row;
import io.stqp.format.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads holdings with a column for each position. */
record PositionsAcross(Source source, DecimalMark decimalMark, Predicate<String> isAsset) {
  /** What stqp's own tables of weights have beside the assets. */
  private static final Set<String> NO_POSITIONS =
      Set.of("instance", "alpha", "rho", "riskaversion", "confidence", "promise", "date");

  Positions read(Row names, List<Row> below) {
    Row values = amounts(names, below);
    List<SumRows.Entry> entries = new ArrayList<>();
    for (int column = 0; column < names.width(); column++) {
      String name = names.cell(column);
      boolean asset = isAsset.test(name);
      boolean position =
          !name.isEmpty()
              && !NO_POSITIONS.contains(Labels.fold(name))
              && Numbers.isNumber(values, column);
      if (position || (asset && !values.isEmpty(column))) {
        double amount = decimalMark.parse(values, column);
        if (!Double.isFinite(amount)) {
          throw source.fault(
              values, column, "the amount is " + decimalMark.complaint(values.cell(column)));
        }
        entries.add(new SumRows.Entry(values.line(), column, name, amount, asset));
      }
    }
    List<SumRows.Entry> held = SumRows.positions(entries, source);
    return new Positions(
        held.stream().map(SumRows.Entry::name).toList(),
        held.stream().map(SumRows.Entry::amount).toList(),
        Positions.Measure.UNKNOWN,
        field(values) == PositionField.VALUE ? Source.quote(values.cell(0)) : "",
        SumRows.leftOut(entries, held));
  }

  /** Returns the only row of numbers, or the only one that its first cell calls values. */
  private Row amounts(Row names, List<Row> below) {
    List<Row> numbers = below.stream().filter(row -> CellCounts.of(row, 0).numbers() > 0).toList();
    List<Row> values = numbers.stream().filter(row -> field(row) == PositionField.VALUE).toList();
    if (values.size() == 1
        && numbers.stream().noneMatch(row -> field(row) == PositionField.UNKNOWN)) {
      return values.get(0);
    }
    if (numbers.size() != 1) {
      throw source.fault(
          names.line(),
          "the assets are named across this row, so one row of amounts must follow, but "
              + numbers.size()
              + " do");
    }
    Row row = numbers.get(0);
    if (field(row) == PositionField.PRICE
        || (field(row) == PositionField.QUANTITY && counts(row))) {
      throw source.fault(
          row.line(),
          Source.quote(row.cell(0))
              + " does not say what each position is worth; give values or weights");
    }
    return row;
  }

  /** "Position" and "Shares" may as well head money or fractions. */
  private boolean counts(Row row) {
    double sum =
        IntStream.range(1, row.width())
            .filter(column -> Numbers.isNumber(row, column))
            .mapToDouble(column -> decimalMark.parse(row, column))
            .sum();
    return !SumRows.agree(1, sum) && !row.cell(row.width() - 1).matches(".*[\\p{Sc}%].*");
  }

  private static PositionField field(Row row) {
    return PositionField.of(row.cell(0));
  }
}
