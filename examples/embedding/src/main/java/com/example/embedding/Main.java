package com.example.embedding;

import io.stqp.engine.Engine;
import io.stqp.scenario.Scenario;
import java.util.Arrays;

/** Makes one decision, and runs a scenario from a string. */
public final class Main {
  private Main() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    double[] weights = FromMemory.decide(new double[][] {{1, 0}, {0, 2}}).solution().x();
    System.out.println("weights " + Arrays.toString(weights));
    String yaml = "model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 0.5}\ncounterparts: [box]";
    try (Engine engine = Engine.create()) {
      System.out.println("proved solves " + engine.run(Scenario.parse(yaml)).summary().optimal());
    }
  }
}
