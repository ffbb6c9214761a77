package io.stqp.engine.internal.plan;

import io.stqp.engine.PluginKind;
import io.stqp.model.Model;
import io.stqp.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** Makes the model: from its arguments, and fitted to the observations if there are any. */
final class ModelStage {
  private ModelStage() {}

  /** Returns the source of each instance's model. */
  static Optional<ModelSource> run(
      Draft draft, Observations observations, Optional<ScaleCheck> scaleCheck) {
    Scenario scenario = draft.scenario();
    Faults faults = draft.faults();
    Optional<GivenArguments> given = draft.arguments(PluginKind.MODEL, scenario.model(), "model");
    boolean fitted = !scenario.samples().isEmpty() || scenario.portfolio().isPresent();
    if (!fitted && !faults.touch("portfolio", "model.samples")) {
      given.ifPresent(arguments -> arguments.requireAll(scenario.model(), faults));
    }
    if (given.isEmpty() || faults.touch("model", "portfolio", "read", "labels")) {
      return Optional.empty();
    }
    return faults.attempt(
        "model",
        () -> {
          ModelSource models =
              new ModelSource(given.get(), observations.samples(), scenario.seed(), scaleCheck);
          Model model = models.first().model();
          if (scaleCheck.isPresent()
              && model.hasTriple()
              && !scaleCheck.get().prove(model.scale())) {
            draft
                .inputs()
                .warn(
                    "x'Sx could not be proved to be at least 0 on the whole simplex for the model's scale matrix S; where it is negative, promises are void");
          }
          return models;
        });
  }

  /** Returns a name for each weight of the model. */
  static List<String> labels(Draft draft, ModelSource models) {
    int dimension = models.first().model().dimension();
    int given = draft.scenario().labels().size();
    if (given > 0 && given != dimension) {
      draft
          .faults()
          .add("labels", "there are " + given + " labels, but the dimension is " + dimension);
    }
    return draft.inputs().labels(dimension);
  }
}
