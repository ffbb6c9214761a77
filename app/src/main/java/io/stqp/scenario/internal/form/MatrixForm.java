package io.stqp.scenario.internal.form;

import io.stqp.format.MatrixFiles;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.FieldMap;
import io.stqp.scenario.internal.yaml.Node;
import io.stqp.scenario.internal.yaml.YamlException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A matrix: its rows, a file or a generator. */
public final class MatrixForm implements Form<MatrixSource> {
  public static final MatrixForm INSTANCE = new MatrixForm();

  /** Points to {@link #definition}, which a schema holds once. */
  static final Map<String, Object> REFERENCE = Map.of("$ref", "#/definitions/matrix");

  private record Generator(String type, int dimension, double density, OptionalInt seed) {}

  private static final Key<Generator, Generator> TYPE =
      Key.of(
          Scalars.GENERATOR,
          Generator::type,
          (old, type) -> new Generator(type, old.dimension, old.density, old.seed));
  private static final Key<Generator, Generator> DIMENSION =
      Key.of(
          Scalars.DIMENSION,
          Generator::dimension,
          (old, n) -> new Generator(old.type, n, old.density, old.seed));
  private static final Key<Generator, Generator> DENSITY =
      Key.of(
          Scalars.DENSITY,
          Generator::density,
          (old, share) -> new Generator(old.type, old.dimension, share, old.seed));
  private static final Key<Generator, Generator> SEED =
      Key.optional(
          Scalars.NOWAK_SEED,
          generator -> Forms.boxed(generator.seed),
          (old, seed) -> new Generator(old.type, old.dimension, old.density, OptionalInt.of(seed)));

  private MatrixForm() {}

  @Override
  public Optional<MatrixSource> read(Field field) {
    if (field.node() instanceof Node.Scalar) {
      return Optional.of(MatrixSource.file(field.path()));
    }
    if (field.node() instanceof Node.Sequence list) {
      double[][] rows = rows(list.items());
      return Optional.of(
          MatrixSource.of(MatrixFiles.symmetricPart(rows, field.key(), field.origin()::warn)));
    }
    FieldMap fields = field.entries();
    fields.require(TYPE.name());
    return fields
        .read(TYPE.name(), Forms.scalar(Scalars.GENERATOR)::read)
        .flatMap(type -> formOf(type).read(field))
        .map(MatrixForm::source);
  }

  @Override
  public Object write(MatrixSource source) {
    if (source instanceof MatrixSource.Inline inline) {
      return inline.matrix();
    }
    if (source instanceof MatrixSource.File file) {
      return file.path();
    }
    Generator generator = generator(source);
    return formOf(generator.type).write(generator);
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    return REFERENCE;
  }

  /** Returns what the schema's definition "matrix" must be. */
  public static Map<String, Object> definition(Catalogue plugins) {
    List<Map<String, Object>> forms = new ArrayList<>();
    forms.add(Schemas.PATH);
    forms.add(Schemas.list(Schemas.list(Schemas.number("number"), 1), 1));
    for (String type : Scalars.GENERATOR.choices()) {
      forms.add(
          Schemas.map(
              "allOf", List.of(Schemas.says(TYPE.name(), type), formOf(type).schema(plugins))));
    }
    return Schemas.anyOf(forms);
  }

  private static Form<Generator> formOf(String type) {
    return KeySet.form(
        KeySet.of(
            type.equals("nowak")
                ? List.of(TYPE, DIMENSION, DENSITY, SEED)
                : List.of(TYPE, DIMENSION)),
        new Generator(type, 1, 0, OptionalInt.empty()));
  }

  private static MatrixSource source(Generator generator) {
    return switch (generator.type) {
      case "uniform" -> MatrixSource.uniform(generator.dimension);
      case "identity" -> MatrixSource.identity(generator.dimension);
      default -> new MatrixSource.Nowak(generator.dimension, generator.density, generator.seed);
    };
  }

  private static Generator generator(MatrixSource source) {
    if (source instanceof MatrixSource.Uniform uniform) {
      return new Generator("uniform", uniform.dimension(), 0, OptionalInt.empty());
    }
    if (source instanceof MatrixSource.Identity identity) {
      return new Generator("identity", identity.dimension(), 0, OptionalInt.empty());
    }
    MatrixSource.Nowak nowak = (MatrixSource.Nowak) source;
    return new Generator("nowak", nowak.dimension(), nowak.density(), nowak.seed());
  }

  private static double[][] rows(List<Node> items) {
    double[][] rows = new double[items.size()][];
    for (int i = 0; i < rows.length; i++) {
      if (!(items.get(i) instanceof Node.Sequence row)) {
        throw new YamlException(items.get(i), "row " + (i + 1) + " must be a list of numbers");
      }
      int size = row.items().size();
      if (size != rows.length) {
        String place = "row " + (i + 1) + ", column " + (Math.min(size, rows.length) + 1);
        throw new YamlException(
            row,
            place + ": the row has " + size + " entries, but there are " + rows.length + " rows");
      }
      rows[i] = Forms.numbers(row, "row " + (i + 1) + ", column ");
    }
    return rows;
  }
}
