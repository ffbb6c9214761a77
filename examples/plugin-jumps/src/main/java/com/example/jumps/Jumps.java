package com.example.jumps;

import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.SampledModel;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;

/** A diagonal matrix whose cheaper entries jump more often. */
public final class Jumps implements ModelProvider {
  @Override
  public String name() {
    return "jumps";
  }

  @Override
  public String description() {
    return "Five costs from 1 to 5, each of which may jump by 20.";
  }

  @Override
  public Model create(Arguments arguments) {
    return SampledModel.of(
        random ->
            SymmetricMatrix.generate(
                5, (i, j) -> i != j ? 0 : 1 + i + (random.nextDouble() < 0.1 / (1 + i) ? 20 : 0)));
  }
}
