package io.stqp.robust;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Role;
import io.stqp.counterpart.Uncertainty;
import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;

/**
 * The worst case over an entrywise range, shrunk towards the mean by ρ. Weights are not negative,
 * so the upper corner is the worst for every x: the matrix is (1 − ρ)·E[Q̃] + ρ·Q_upper.
 */
public final class Box implements CounterpartProvider {
  private static final Parameter<Double> RHO =
      Parameter.number("rho", "The share of the range to guard against.", Range.above(0).atMost(1))
          .withDefault(1.0);
  private static final Parameter<SymmetricMatrix> UPPER =
      Parameter.matrix("upper", "The entries' upper ends; by default the realizations' maximum.")
          .optional();

  @Override
  public String name() {
    return "box";
  }

  @Override
  public String description() {
    return "The worst case over the range of each entry, shrunk towards the mean by rho.";
  }

  @Override
  public Role role() {
    return Role.WORST_CASE;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RHO, UPPER);
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    Model model = uncertainty.model();
    SymmetricMatrix upper =
        arguments.find(UPPER).orElseGet(() -> uncertainty.realizations().maximum());
    if (upper.dimension() != model.dimension()) {
      throw new InvalidInputException(
          "upper has dimension "
              + upper.dimension()
              + ", but the model has dimension "
              + model.dimension());
    }
    double rho = arguments.get(RHO);
    return Counterpart.of(rho == 1 ? upper : model.mean().times(1 - rho).plus(rho, upper));
  }
}
