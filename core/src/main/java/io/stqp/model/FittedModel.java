package io.stqp.model;

import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import java.util.List;

/** A model whose missing parameters were estimated from samples. Immutable. */
public final class FittedModel {
  private final Model model;
  private final Arguments arguments;
  private final List<String> estimated;

  private FittedModel(Model model, Arguments arguments, List<String> estimated) {
    this.model = model;
    this.arguments = arguments;
    this.estimated = estimated;
  }

  /**
   * Estimates what the given arguments leave out. A plugin that cannot fit serves too, if they
   * leave out nothing that it requires.
   *
   * @throws InvalidInputException if a parameter cannot be estimated, or the model and the samples
   *     differ in dimension
   */
  public static FittedModel of(ModelProvider provider, Samples samples, Arguments given) {
    Arguments arguments =
        provider instanceof FittingModelProvider fitting
            ? fitting.fit(samples, given)
            : requireComplete(provider, given);
    Model model = provider.create(arguments, samples);
    int dimension = (samples.count() > 0 ? samples.get(0) : samples.mean()).dimension();
    if (model.dimension() != dimension) {
      throw new InvalidInputException(
          "the model has dimension "
              + model.dimension()
              + ", but the data have dimension "
              + dimension);
    }
    List<String> estimated =
        provider.parameters().stream()
            .filter(parameter -> arguments.has(parameter) && !given.has(parameter))
            .map(Parameter::name)
            .toList();
    return new FittedModel(model, arguments, estimated);
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the given and the estimated arguments. */
  public Arguments arguments() {
    return arguments;
  }

  /** Returns the names of the parameters that were estimated. */
  public List<String> estimated() {
    return estimated;
  }

  private static Arguments requireComplete(ModelProvider provider, Arguments given) {
    List<String> missing =
        provider.parameters().stream()
            .filter(parameter -> parameter.isRequired() && !given.has(parameter))
            .map(Parameter::name)
            .toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "the model "
              + provider.name()
              + " cannot be fitted to data; give "
              + String.join(", ", missing));
    }
    return given;
  }
}
