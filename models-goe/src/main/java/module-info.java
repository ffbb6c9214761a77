/** The models {@code goe} and {@code wigner}. */
module io.stqp.models.goe {
  requires io.stqp.core;
  requires commons.math3;

  provides io.stqp.model.ModelProvider with
      io.stqp.goe.Goe,
      io.stqp.goe.Wigner;
}
