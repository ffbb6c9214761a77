package io.stqp.study.internal;

import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.plugin.Arguments;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.study.Variant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** A counterpart plugin with one combination of its arguments. */
public record Rule(CounterpartProvider provider, Arguments arguments) {
  /** Returns the plugin's name. */
  public String name() {
    return provider.name();
  }

  /** Returns the deterministic problem for one instance. */
  public Counterpart apply(Uncertainty uncertainty) {
    return provider.reformulate(uncertainty, arguments);
  }

  /** Describes, for results, a counterpart that this rule made. */
  public Variant describe(Counterpart counterpart, OptionalDouble riskAversion) {
    return describe(
        counterpart.level(), OptionalDouble.empty(), counterpart.derived(), riskAversion);
  }

  Variant describe(
      OptionalDouble level,
      OptionalDouble confidence,
      Map<String, Double> derived,
      OptionalDouble riskAversion) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (Map.Entry<String, Object> argument : arguments.asMap().entrySet()) {
      if (!(argument.getValue() instanceof SymmetricMatrix)) {
        parameters.put(argument.getKey(), argument.getValue());
      }
    }
    derived.forEach(parameters::putIfAbsent);
    return new Variant(name(), parameters, level, riskAversion, confidence);
  }
}
