package io.stqp.engine.internal.plan;

import io.stqp.engine.DataSource;
import io.stqp.format.LabelledMatrix;
import io.stqp.format.LabelledVector;
import io.stqp.format.ReadOptions;
import io.stqp.format.internal.Heap;
import io.stqp.generator.Generators;
import io.stqp.model.RandomStreams;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.internal.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Turns a scenario's sources into matrices under one order of labels, and notes what it read. */
final class Inputs {
  /** The first step of the random streams of generators; a study's draws take 1 and 2. */
  private static final long GENERATORS = 3;

  /** A model, its counterpart and the solver's work space take at least this many matrices. */
  private static final int FEWEST_MATRICES = 3;

  /** A matrix that is drawn anew for each instance. */
  @FunctionalInterface
  interface RandomMatrix {
    SymmetricMatrix draw(long seed, int instance);
  }

  /** Reads one data input from a source. */
  @FunctionalInterface
  interface Reader<T> {
    T read(DataSource data, ReadOptions options, Consumer<String> warnings);
  }

  private final Scenario scenario;
  private final DataSource data;
  private final Map<Path, Path> files = new LinkedHashMap<>();
  private final Set<String> warnings;
  private final Set<String> readings = new LinkedHashSet<>();
  private List<String> labels;

  /** Made on first use, since loading the JDK's security providers slows a short command. */
  private @Nullable Digest digest;

  Inputs(Scenario scenario, DataSource data) {
    this.scenario = scenario;
    this.data = data;
    this.labels = scenario.labels();
    this.warnings = new LinkedHashSet<>(scenario.warnings());
  }

  /** Reads some files as one input. The caller adds what they gave to the {@link #digest}. */
  <T> T read(List<Path> named, Reader<T> reader) {
    named.forEach(file -> files.put(file, data.locate(file)));
    return reader.read(data, scenario.readOptions(), text -> warn(withoutFolders(text, named)));
  }

  /** Reads a matrix in the order of the labels, without noting the reading. */
  SymmetricMatrix readMatrix(Path file) {
    SymmetricMatrix matrix =
        align(
            read(List.of(file), (source, options, warn) -> source.matrix(file, options, warn)),
            file);
    digest().add(matrix);
    return matrix;
  }

  /** Reads a vector as its file has it. */
  LabelledVector readVector(Path file) {
    LabelledVector vector =
        read(List.of(file), (source, options, warn) -> source.vector(file, options, warn));
    digest().add(vector.labels()).add(vector.values());
    noteReading(
        List.of(file),
        vector.labels().size() + (vector.labelled() ? " numbers by label" : " numbers in order"));
    return vector;
  }

  /** Warnings end up in results, which must not depend on where the files lie. */
  private String withoutFolders(String warning, List<Path> named) {
    String text = warning;
    for (Path file : named) {
      String name = String.valueOf(file.getFileName());
      text =
          text.replace(files.getOrDefault(file, file).toString(), name)
              .replace(file.toString(), name);
    }
    return text;
  }

  /** Returns a path that a plugin's argument gives as text. */
  Path resolve(String path) {
    try {
      return scenario.folder().resolve(path);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(Words.quote(path) + " is not a valid path", e);
    }
  }

  /**
   * Returns a {@link SymmetricMatrix}, or a {@link RandomMatrix} with a stream of the key's own.
   */
  Object load(MatrixSource source, String key) {
    if (source instanceof MatrixSource.Inline inline) {
      return inline.matrix();
    }
    if (source instanceof MatrixSource.File file) {
      SymmetricMatrix matrix = readMatrix(file.path());
      noteReading(List.of(file.path()), "a matrix of dimension " + matrix.dimension());
      return matrix;
    }
    if (source instanceof MatrixSource.Identity identity) {
      return SymmetricMatrix.identity(fitting(identity.dimension()));
    }
    if (source instanceof MatrixSource.Uniform uniform) {
      int n = fitting(uniform.dimension());
      return (RandomMatrix) (seed, instance) -> Generators.uniform(n, stream(seed, instance, key));
    }
    MatrixSource.Nowak nowak = (MatrixSource.Nowak) source;
    int n = fitting(nowak.dimension());
    if (nowak.seed().isPresent()) {
      return Generators.nowak(n, nowak.density(), nowak.seed().getAsInt());
    }
    return (RandomMatrix)
        (seed, instance) ->
            Generators.nowak(
                n,
                nowak.density(),
                stream(seed, instance, key).nextLong() & Generators.MAX_NOWAK_SEED);
  }

  /** Returns a matrix that stays the same for all instances and replications. */
  SymmetricMatrix loadOnce(MatrixSource source, String key) {
    Object loaded = load(source, key);
    return loaded instanceof RandomMatrix random
        ? random.draw(scenario.seed(), 0)
        : (SymmetricMatrix) loaded;
  }

  /** Takes the labels of a portfolio's table as those that later files must follow. */
  void adoptLabels(List<String> names) {
    labels = names;
  }

  /** Returns the labels that were given or read, or else the numbers from 1. */
  List<String> labels(int dimension) {
    if (labels.size() == dimension) {
      return labels;
    }
    return numbers(dimension);
  }

  static List<String> numbers(int dimension) {
    List<String> numbers = new ArrayList<>();
    for (int i = 1; i <= dimension; i++) {
      numbers.add(Integer.toString(i));
    }
    return numbers;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Notes in one line what was read from some files. */
  void noteReading(List<Path> named, String description) {
    String first = String.valueOf(named.get(0).getFileName());
    int others = named.size() - 1;
    noteReading(
        others == 0
            ? first
            : first + " and " + others + (others == 1 ? " more file" : " more files"),
        description);
  }

  void noteReading(String input, String description) {
    readings.add(input + ": " + description);
  }

  /** Returns the sum of what the files gave. The same bytes can be read in several ways. */
  Digest digest() {
    if (digest == null) {
      digest = new Digest();
    }
    return digest;
  }

  /** Returns what has been read. Ask once, at the end. */
  InputReport report() {
    return new InputReport(
        Collections.unmodifiableMap(files),
        List.copyOf(readings),
        warnings(),
        digest == null ? "" : digest.finish());
  }

  /** Files that label the same weights in another order are put into the first one's order. */
  private SymmetricMatrix align(LabelledMatrix read, Path file) {
    if (read.labelled() && labels.isEmpty()) {
      labels = read.labels();
    }
    if (!read.labelled() || read.labels().size() != labels.size() || read.labels().equals(labels)) {
      return read.matrix();
    }
    Map<String, Integer> positions = new HashMap<>();
    for (String label : read.labels()) {
      positions.put(label, positions.size());
    }
    int[] order = new int[labels.size()];
    for (int i = 0; i < order.length; i++) {
      Integer position = positions.get(labels.get(i));
      if (position == null) {
        throw new InvalidInputException(
            file + " lacks the label " + Words.quote(labels.get(i)) + " of the other inputs");
      }
      order[i] = position;
    }
    return SymmetricMatrix.generate(order.length, (i, j) -> read.matrix().get(order[i], order[j]));
  }

  private static int fitting(int dimension) {
    Heap.require(
        FEWEST_MATRICES * 8.0 * dimension * dimension, "a study of dimension " + dimension);
    return dimension;
  }

  private static RandomGenerator stream(long seed, int instance, String key) {
    return RandomStreams.open(seed, GENERATORS, instance, key.hashCode());
  }
}
