/** The robust and risk-averse counterparts. */
module io.stqp.robust {
  requires io.stqp.core;

  provides io.stqp.counterpart.CounterpartProvider with
      io.stqp.robust.Box,
      io.stqp.robust.Chebyshev,
      io.stqp.robust.Cvar,
      io.stqp.robust.Ellipsoid,
      io.stqp.robust.Frobenius,
      io.stqp.robust.Wasserstein;
}
