package io.stqp.engine.internal.plan;

import io.stqp.format.LabelledVector;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.VectorSource;
import io.stqp.scenario.internal.Words;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Puts what a scenario gives by label into the order of the weights. */
final class WeightOrder {
  private static final int MOST_LABELS_LISTED = 5;

  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final List<String> labels;
  private final Function<Path, LabelledVector> files;
  private final Consumer<String> warnings;

  WeightOrder(
      List<String> labels, Function<Path, LabelledVector> files, Consumer<String> warnings) {
    labels.forEach(label -> indices.put(label, indices.size()));
    labels.forEach(label -> spellings.put(composed(label), label));
    this.labels = labels;
    this.files = files;
    this.warnings = warnings;
  }

  List<String> labels() {
    return labels;
  }

  /** Returns the index of a label, or refuses it with the nearest that there is. */
  int index(String label) {
    Integer index = indices.get(respelt(label));
    if (index == null) {
      throw new InvalidInputException(Words.unknown("label", label, labels));
    }
    return index;
  }

  /** Returns a number for each weight. Faults are noted at the key, and leave zeros. */
  double[] resolve(VectorSource source, String key, Faults faults) {
    double[] values = new double[labels.size()];
    if (source instanceof VectorSource.ByLabel given) {
      given
          .values()
          .forEach(
              (label, value) ->
                  faults.check(key + "." + label, () -> values[index(label)] = value));
      return values;
    }
    return faults
        .attempt(
            key,
            () ->
                source instanceof VectorSource.Inline list
                    ? inOrder(list.values().stream().mapToDouble(v -> v).toArray(), "the list")
                    : read(((VectorSource.File) source).path()))
        .orElse(values);
  }

  private double[] inOrder(double[] values, String what) {
    if (values.length != labels.size()) {
      throw new InvalidInputException(
          "%s has %s numbers, but there are %s weights"
              .formatted(what, values.length, labels.size()));
    }
    return values;
  }

  /**
   * A file may leave weights out, or cover more than there are. One that does both probably spells
   * a label in another way.
   */
  private double[] read(Path file) {
    LabelledVector vector = files.apply(file);
    String name = String.valueOf(file.getFileName());
    double[] given = vector.values();
    if (!vector.labelled()) {
      return inOrder(given, name);
    }
    List<String> listed = vector.labels().stream().map(this::respelt).toList();
    List<String> unknown = listed.stream().filter(l -> !indices.containsKey(l)).toList();
    if (unknown.size() == given.length && labels.equals(Inputs.numbers(given.length))) {
      warnings.accept(name + ": the weights have no labels, so its numbers are taken in order");
      return given;
    }
    Map<String, Integer> missing = new LinkedHashMap<>(indices);
    double[] values = new double[labels.size()];
    for (int k = 0; k < given.length; k++) {
      Integer index = missing.remove(listed.get(k));
      if (index != null) {
        values[index] = given[k];
      } else if (indices.containsKey(listed.get(k))) {
        throw new InvalidInputException(name + " lists " + Words.quote(listed.get(k)) + " twice");
      }
    }
    List<String> absent = List.copyOf(missing.keySet());
    if (!unknown.isEmpty() && !absent.isEmpty()) {
      String suspect =
          unknown.stream()
              .filter(label -> Words.nearest(label, absent).isPresent())
              .findFirst()
              .orElse(unknown.get(0));
      throw new InvalidInputException(name + ": " + Words.unknown("label", suspect, absent));
    }
    if (!absent.isEmpty()) {
      warnings.accept(name + ": 0 is taken for what it does not list: " + some(absent));
    } else if (!unknown.isEmpty()) {
      warnings.accept(name + ": labels that name no weight are left out: " + some(unknown));
    }
    return values;
  }

  /** Some programs save é as e and an accent, which looks the same. */
  private String respelt(String label) {
    return indices.containsKey(label) ? label : spellings.getOrDefault(composed(label), label);
  }

  private static String composed(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC);
  }

  static String some(List<String> names) {
    int listed = Math.min(names.size(), MOST_LABELS_LISTED);
    return String.join(", ", names.subList(0, listed).stream().map(Words::quote).toList())
        + (names.size() > listed ? " and " + (names.size() - listed) + " more" : "");
  }
}
