package io.stqp.format;

import io.stqp.format.internal.text.Labels;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.util.List;
import java.util.Map;

/** A list of numbers, such as mean returns, with a name for each. Immutable. */
public final class LabelledVector {
  private final double[] values;
  private final List<String> labels;
  private final boolean labelled;

  /** Takes over the values. Without labels, they are numbered from 1. */
  LabelledVector(double[] values, List<String> labels) {
    List<String> numbers = Labels.numbers(values.length);
    this.values = values;
    this.labelled = !labels.isEmpty() && !labels.equals(numbers);
    this.labels = labelled ? List.copyOf(labels) : numbers;
  }

  /** Returns a copy of the numbers, in the file's order. */
  public double[] values() {
    return values.clone();
  }

  /** Returns one distinct label for each number. */
  public List<String> labels() {
    return labels;
  }

  /** Tells whether the labels came from the file; if not, they are "1" to "n". */
  public boolean labelled() {
    return labelled;
  }

  /**
   * Returns the numbers in the order of a matrix's rows: by label if both have labels, and
   * otherwise as they stand.
   *
   * @throws InvalidInputException if the lengths or the labels differ
   */
  public double[] alignedWith(LabelledMatrix matrix) {
    int n = matrix.labels().size();
    if (values.length != n) {
      throw new InvalidInputException(
          "the vector has " + values.length + " entries, but the matrix has dimension " + n);
    }
    if (!labelled || !matrix.labelled()) {
      return values();
    }
    Map<String, Integer> positions = Labels.positions(labels);
    double[] aligned = new double[n];
    for (int i = 0; i < n; i++) {
      String label = matrix.labels().get(i);
      Integer position = positions.get(label);
      if (position == null) {
        throw new InvalidInputException(
            "the matrix has the label " + Source.quote(label) + ", but the vector does not");
      }
      aligned[i] = values[position];
    }
    return aligned;
  }
}
