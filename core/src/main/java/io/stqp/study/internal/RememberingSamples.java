package io.stqp.study.internal;

import io.stqp.model.Samples;
import io.stqp.problem.SymmetricMatrix;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Samples whose mean and maximum take one pass each, however many points of a grid ask. */
final class RememberingSamples implements Samples {
  private final Samples samples;
  private @Nullable SymmetricMatrix mean;
  private @Nullable SymmetricMatrix maximum;

  RememberingSamples(Samples samples) {
    this.samples = samples;
  }

  @Override
  public int count() {
    return samples.count();
  }

  @Override
  public SymmetricMatrix get(int index) {
    return samples.get(index);
  }

  @Override
  public synchronized SymmetricMatrix mean() {
    if (mean == null) {
      mean = samples.mean();
    }
    return mean;
  }

  @Override
  public synchronized SymmetricMatrix maximum() {
    if (maximum == null) {
      maximum = samples.maximum();
    }
    return maximum;
  }

  @Override
  public OptionalInt rowsPerSample() {
    return samples.rowsPerSample();
  }
}
