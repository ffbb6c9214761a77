package io.stqp.robust;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.OptionalDouble;

/** The worst case of E[Q̃] + U over ‖U‖_F ≤ ρ. It is U = ρxx'/‖x‖², so the matrix is E[Q̃] + ρI. */
public final class Frobenius implements CounterpartProvider {
  @Override
  public String name() {
    return "frobenius";
  }

  @Override
  public String description() {
    return "The worst case within a Frobenius distance of the mean.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Ball.PARAMETERS;
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    Model model = uncertainty.model();
    OptionalDouble factor =
        model.hasTriple() ? multipleOfIdentity(model.scale()) : OptionalDouble.empty();
    return new Ball(name(), model, factor, radius -> model.mean().plusIdentity(radius))
        .counterpart(arguments);
  }

  private static OptionalDouble multipleOfIdentity(SymmetricMatrix matrix) {
    double factor = matrix.get(0, 0);
    for (int i = 0; i < matrix.dimension(); i++) {
      for (int j = i; j < matrix.dimension(); j++) {
        if (Math.abs(matrix.get(i, j) - (i == j ? factor : 0)) > 1e-14 * factor) {
          return OptionalDouble.empty();
        }
      }
    }
    return OptionalDouble.of(factor);
  }
}
