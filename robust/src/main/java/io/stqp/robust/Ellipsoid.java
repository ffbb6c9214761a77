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

/**
 * The worst case of E[Q̃] + S^½·V·S^½ over ‖V‖_F ≤ ρ, for a positive semidefinite S. It is U =
 * ρSxx'S/x'Sx, so the matrix is E[Q̃] + ρS.
 */
public final class Ellipsoid implements CounterpartProvider {
  @Override
  public String name() {
    return "ellipsoid";
  }

  @Override
  public String description() {
    return "The worst case within an ellipsoid around the mean, shaped by the model's scale.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Ball.PARAMETERS;
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    Model model = uncertainty.model();
    SymmetricMatrix scale = model.scale();
    return new Ball(name(), model, OptionalDouble.of(1), radius -> model.mean().plus(radius, scale))
        .counterpart(arguments);
  }
}
