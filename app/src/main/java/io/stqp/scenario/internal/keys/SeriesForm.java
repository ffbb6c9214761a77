package io.stqp.scenario.internal.keys;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.internal.form.Catalogue;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.Forms;
import io.stqp.scenario.internal.form.Key;
import io.stqp.scenario.internal.form.KeySet;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import io.stqp.scenario.internal.yaml.YamlException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Prices or returns: a file, a glob, a list of those, or the table itself. */
record SeriesForm(PortfolioSpec.Quantity quantity) implements Form<PortfolioSpec.Series> {
  private static final Set<String> MISSING = Set.of("null", "~", "");

  private record Cells(List<String> labels, List<String> dates, List<double[]> rows) {}

  private static final Form<List<double[]>> ROWS =
      Form.of(
          SeriesForm::rows,
          rows -> rows,
          Schemas.list(
              Schemas.list(
                  Schemas.anyOf(List.of(Schemas.number("number"), Schemas.map("type", "null"))), 1),
              1));

  private static final Form<Cells> TABLE =
      KeySet.form(
          KeySet.of(
              List.of(
                  Key.of(
                      "labels",
                      Forms.names(0),
                      cells -> Forms.ifAny(cells.labels),
                      (old, labels) -> new Cells(labels, old.dates, old.rows)),
                  Key.of(
                      "dates",
                      Forms.names(0),
                      cells -> Forms.ifAny(cells.dates),
                      (old, dates) -> new Cells(old.labels, dates, old.rows)),
                  Key.<Cells, Cells, List<double[]>>of(
                          "rows",
                          ROWS,
                          cells -> Optional.of(cells.rows),
                          (old, rows) -> new Cells(old.labels, old.dates, rows))
                      .required())),
          new Cells(List.of(), List.of(), List.of()));

  @Override
  public Optional<PortfolioSpec.Series> read(Field field) {
    if (field.node() instanceof Node.Mapping) {
      return TABLE
          .read(field)
          .map(
              cells ->
                  new PortfolioSpec.InMemory(
                      quantity, cells.labels, cells.dates, cells.rows.toArray(double[][]::new)));
    }
    List<Path> files = new ArrayList<>();
    boolean sound = true;
    for (Field item : field.oneOrMany()) {
      Optional<List<Path>> named = item.read(entry -> Optional.of(entry.paths()));
      named.ifPresent(files::addAll);
      sound &= named.isPresent();
    }
    return sound ? Optional.of(PortfolioSpec.InFiles.of(quantity, files)) : Optional.empty();
  }

  @Override
  public Object write(PortfolioSpec.Series series) {
    if (series instanceof PortfolioSpec.InMemory table) {
      return TABLE.write(new Cells(table.labels(), table.dates(), Arrays.asList(table.rows())));
    }
    List<Path> files = ((PortfolioSpec.InFiles) series).files();
    return files.size() == 1 ? files.get(0) : files;
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    return Schemas.anyOf(
        List.of(Schemas.PATH, Schemas.list(Schemas.PATH, 1), TABLE.schema(plugins)));
  }

  private static List<double[]> rows(Field field) {
    if (!(field.node() instanceof Node.Sequence list) || list.items().isEmpty()) {
      throw new InvalidInputException("rows must be a list with a list of numbers for each date");
    }
    List<double[]> rows = new ArrayList<>();
    for (Node item : list.items()) {
      String name = "row " + (rows.size() + 1);
      if (!(item instanceof Node.Sequence cells)) {
        throw new YamlException(item, name + " must be a list of numbers");
      }
      double[] row = new double[cells.items().size()];
      Arrays.setAll(row, i -> cell(cells.items().get(i), name + ", column " + (i + 1)));
      rows.add(row);
    }
    return rows;
  }

  private static double cell(Node cell, String name) {
    return cell instanceof Node.Scalar scalar && MISSING.contains(scalar.text())
        ? Double.NaN
        : Forms.number(cell, name);
  }
}
