/** The models {@code wishart} and {@code mixed-wishart}. */
module io.stqp.models.wishart {
  requires io.stqp.core;
  requires commons.math3;

  provides io.stqp.model.ModelProvider with
      io.stqp.wishart.Wishart,
      io.stqp.wishart.MixedWishart;
}
