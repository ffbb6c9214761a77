package io.stqp.engine;

import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import java.util.List;

/** A model plugin whose failures name it. It can fit if, and only if, the plugin can. */
class CheckedModelProvider implements ModelProvider {
  final Blame blame;
  private final ModelProvider provider;

  private CheckedModelProvider(InstalledPlugin plugin) {
    this.blame = new Blame(plugin);
    this.provider = (ModelProvider) plugin.plugin();
  }

  static ModelProvider of(InstalledPlugin plugin) {
    return plugin.plugin() instanceof FittingModelProvider fitting
        ? new Fitting(plugin, fitting)
        : new CheckedModelProvider(plugin);
  }

  @Override
  public String name() {
    return blame.plugin().name();
  }

  @Override
  public String description() {
    return provider.description();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return provider.parameters();
  }

  @Override
  public Model create(Arguments arguments) {
    return new CheckedModel(blame, blame.call(() -> provider.create(arguments)));
  }

  private static final class Fitting extends CheckedModelProvider implements FittingModelProvider {
    private final FittingModelProvider fitting;

    Fitting(InstalledPlugin plugin, FittingModelProvider fitting) {
      super(plugin);
      this.fitting = fitting;
    }

    @Override
    public Arguments fit(Samples samples, Arguments given) {
      return blame.call(() -> fitting.fit(samples, given));
    }

    @Override
    public Model fitModel(Samples samples, Arguments given) {
      return new CheckedModel(blame, blame.call(() -> fitting.fitModel(samples, given)));
    }
  }
}
