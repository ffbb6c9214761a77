package io.stqp.engine.internal.plugin;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Role;
import io.stqp.counterpart.Uncertainty;
import io.stqp.engine.InstalledPlugin;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A counterpart plugin whose failures name it.
 *
 * @param refusal gives a refusal its place in the scenario, from its cause and its exception
 */
public record CheckedCounterpart(
    InstalledPlugin plugin, BiFunction<String, Throwable, InvalidInputException> refusal)
    implements CounterpartProvider {
  /** A plugin that was built before roles existed plays its part by its name. */
  private static final Map<String, Role> ROLES_BY_NAME =
      Map.of("here-and-now", Role.NOMINAL, "cce", Role.CHANCE_CONSTRAINED, "box", Role.WORST_CASE);

  @Override
  public Role role() {
    Role declared = new PluginGuard(plugin).call(((CounterpartProvider) plugin.plugin())::role);
    return declared == Role.NONE ? ROLES_BY_NAME.getOrDefault(name(), declared) : declared;
  }

  @Override
  public String name() {
    return plugin.name();
  }

  @Override
  public String description() {
    return plugin.plugin().description();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return plugin.plugin().parameters();
  }

  @Override
  public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
    PluginGuard guard = new PluginGuard(plugin);
    Counterpart counterpart;
    try {
      counterpart =
          guard.call(
              () -> ((CounterpartProvider) plugin.plugin()).reformulate(uncertainty, arguments));
    } catch (InvalidInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw refusal.apply(cause.contains(name()) ? cause : name() + ": " + cause, e);
    }
    int dimension = uncertainty.model().dimension();
    if (counterpart.risk().isEmpty() && counterpart.matrix().dimension() != dimension) {
      throw guard.wrong("gave a matrix whose dimension is not the model's " + dimension);
    }
    return counterpart;
  }
}
