package io.stqp.scenario.internal.keys;

import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.internal.form.Catalogue;
import io.stqp.scenario.internal.form.Form;
import io.stqp.scenario.internal.form.MatrixForm;
import io.stqp.scenario.internal.form.Schemas;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Observed matrices: a file, a glob, or a list of those and of other matrices. */
final class SamplesForm implements Form<List<MatrixSource>> {
  @Override
  public Optional<List<MatrixSource>> read(Field field) {
    List<Field> items = field.oneOrMany();
    if (items.isEmpty()) {
      throw new InvalidInputException("samples is empty; list matrix files or give a glob");
    }
    List<MatrixSource> samples = new ArrayList<>();
    items.forEach(item -> item.read(SamplesForm::matrices).ifPresent(samples::addAll));
    return Optional.of(samples);
  }

  private static Optional<List<MatrixSource>> matrices(Field field) {
    return field.node() instanceof Node.Scalar
        ? Optional.of(field.paths().stream().map(MatrixSource::file).toList())
        : MatrixForm.INSTANCE.read(field).map(List::of);
  }

  @Override
  public Object write(List<MatrixSource> samples) {
    return samples.stream().map(MatrixForm.INSTANCE::write).toList();
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    return Schemas.anyOf(
        List.of(Schemas.PATH, Schemas.list(MatrixForm.INSTANCE.schema(plugins), 1)));
  }
}
