package io.stqp.engine;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Role;
import io.stqp.counterpart.Uncertainty;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Scenario;
import java.util.List;
import java.util.Map;

/** One entry under {@code counterparts}: its refusals name that entry, its failures the plugin. */
record CheckedCounterpart(InstalledPlugin plugin, Scenario scenario, String key)
    implements CounterpartProvider {
  /** A plugin that was built before roles existed plays its part by its name. */
  private static final Map<String, Role> ROLES_BY_NAME =
      Map.of("here-and-now", Role.NOMINAL, "cce", Role.CHANCE_CONSTRAINED, "box", Role.WORST_CASE);

  @Override
  public Role role() {
    Role declared = new Blame(plugin).call(((CounterpartProvider) plugin.plugin())::role);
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
    Blame blame = new Blame(plugin);
    Counterpart counterpart;
    try {
      counterpart =
          blame.call(
              () -> ((CounterpartProvider) plugin.plugin()).reformulate(uncertainty, arguments));
    } catch (InvalidInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw new FaultException(
          scenario.fault(key, cause.contains(name()) ? cause : name() + ": " + cause), e);
    }
    int dimension = uncertainty.model().dimension();
    if (counterpart.matrix().dimension() != dimension) {
      throw blame.wrong("gave a matrix whose dimension is not the model's " + dimension);
    }
    return counterpart;
  }
}
