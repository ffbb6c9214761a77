/** The model {@code goe}. */
module io.stqp.models.goe {
  requires io.stqp.core;
  requires commons.math3;

  provides io.stqp.model.ModelProvider with
      io.stqp.goe.Goe;
}
