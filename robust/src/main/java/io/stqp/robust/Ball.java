package io.stqp.robust;

import io.stqp.counterpart.Counterpart;
import io.stqp.model.Distribution;
import io.stqp.model.Model;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.plugin.Range;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * A ball around E[Q̃] with the worst case E[Q̃] + ρB, sized by its radius ρ or by a level α. Where
 * S = cB, that is the matrix of {@code cce} at ρ = c·(F⁻¹(α) − m_F).
 *
 * @param name the counterpart, for messages
 * @param scaleFactor c, if S is a multiple of B
 * @param worstCase the matrix for a radius
 */
record Ball(
    String name,
    Model model,
    OptionalDouble scaleFactor,
    DoubleFunction<SymmetricMatrix> worstCase) {
  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", "The radius of the set. Give this or alpha.", Range.atLeast(0))
          .optional();
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", "The level of cce whose radius to take.", Range.PROBABILITY)
          .optional();

  static final List<Parameter<?>> PARAMETERS = List.of(RADIUS, ALPHA);

  Counterpart counterpart(Arguments arguments) {
    if (arguments.has(RADIUS) == arguments.has(ALPHA)) {
      throw new InvalidInputException(
          name + " takes either radius or alpha" + (arguments.has(ALPHA) ? ", not both" : ""));
    }
    return arguments.has(RADIUS) ? ofRadius(arguments.get(RADIUS)) : ofLevel(arguments.get(ALPHA));
  }

  private Counterpart ofRadius(double radius) {
    if (!model.hasTriple()) {
      return Counterpart.of(worstCase.apply(radius));
    }
    Distribution law = model.distribution();
    double mean = RequiredMoment.of(law.mean(), name, "mean");
    Counterpart counterpart = Counterpart.of(worstCase.apply(radius));
    return scaleFactor.orElse(0) > 0
        ? counterpart.deriving("alpha", law.cdf(mean + radius / scaleFactor.getAsDouble()))
        : counterpart;
  }

  private Counterpart ofLevel(double alpha) {
    if (!model.hasTriple()) {
      throw new InvalidInputException(
          name
              + " takes alpha only for a model with a location-scale triple; give radius, or use cce");
    }
    if (scaleFactor.isEmpty()) {
      throw new InvalidInputException(
          name
              + " takes alpha only for models whose scale matrix is a multiple of the identity,"
              + " such as goe; give radius, or use ellipsoid");
    }
    Distribution law = model.distribution();
    double mean = RequiredMoment.of(law.mean(), name, "mean");
    double leastLevel = law.cdf(mean);
    // A mean from a numerical integral can put the least level a hair above ½.
    if (alpha < leastLevel - 1e-9) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s needs alpha of at least %.4f with this model, but it is %s: the radius would be"
                  + " negative; cce takes any level",
              name,
              Math.ceil(leastLevel * 1e4 - 1e-5) / 1e4,
              alpha));
    }
    double radius = scaleFactor.getAsDouble() * Math.max(0, law.quantile(alpha) - mean);
    return Counterpart.of(worstCase.apply(radius)).promising(alpha).deriving("radius", radius);
  }
}
