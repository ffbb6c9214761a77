package io.stqp.engine.internal.plugin;

import io.stqp.engine.InstalledPlugin;
import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.ModelProvider;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.plugin.Parameter;
import java.util.List;

/** A model plugin whose failures name it. It can fit if, and only if, the plugin can. */
public class CheckedModelProvider implements ModelProvider {
  final PluginGuard guard;
  private final ModelProvider provider;

  private CheckedModelProvider(InstalledPlugin plugin) {
    this.guard = new PluginGuard(plugin);
    this.provider = (ModelProvider) plugin.plugin();
  }

  public static ModelProvider of(InstalledPlugin plugin) {
    return plugin.plugin() instanceof FittingModelProvider fitting
        ? new Fitting(plugin, fitting)
        : new CheckedModelProvider(plugin);
  }

  @Override
  public String name() {
    return guard.plugin().name();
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
    return CheckedModel.of(guard, guard.call(() -> provider.create(arguments)));
  }

  @Override
  public Model create(Arguments arguments, Samples samples) {
    return CheckedModel.of(guard, guard.call(() -> provider.create(arguments, samples)));
  }

  private static final class Fitting extends CheckedModelProvider implements FittingModelProvider {
    private final FittingModelProvider fitting;

    Fitting(InstalledPlugin plugin, FittingModelProvider fitting) {
      super(plugin);
      this.fitting = fitting;
    }

    @Override
    public Arguments fit(Samples samples, Arguments given) {
      return guard.call(() -> fitting.fit(samples, given));
    }

    @Override
    public Model fitModel(Samples samples, Arguments given) {
      return CheckedModel.of(guard, guard.call(() -> fitting.fitModel(samples, given)));
    }
  }
}
