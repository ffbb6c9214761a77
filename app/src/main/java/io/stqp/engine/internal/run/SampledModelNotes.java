package io.stqp.engine.internal.run;

import io.stqp.engine.internal.plan.Studies;
import io.stqp.model.SampledModel;
import io.stqp.study.Decision;
import io.stqp.study.Variant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Says what results lack, and what they rest on, under a model that has only draws. */
final class SampledModelNotes {
  private SampledModelNotes() {}

  static List<String> of(Studies studies, List<Decision> decisions) {
    if (!(studies.models().first().model() instanceof SampledModel model)) {
      return List.of();
    }
    String name = "the model " + studies.scenario().model().type();
    List<String> notes = new ArrayList<>();
    notes.add(
        name
            + " has no location-scale triple, so the model's coverage, Value-at-Risk, expected"
            + " shortfall and the convexity thresholds are left empty");
    if (!model.isMeanGiven()) {
      notes.add(
          name
              + (model.hasMean()
                  ? " gives no mean, so expected values, and what is proved of them, are about an average of its draws"
                  : " gives no mean and has tails too heavy to estimate one, so expected values are left empty"));
    }
    String evidence = model.observations().isPresent() ? "observed matrices" : "draws";
    decisions.stream()
        .filter(decision -> decision.solution().restsOnDraws())
        .map(decision -> describe(decision.variant(), evidence))
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  private static String describe(Variant variant, String evidence) {
    String chosen =
        "%s was chosen on %s and is not proved optimal; "
            .formatted(variant.counterpart(), evidence);
    if (variant.confidence().isEmpty()) {
      return chosen + "its value is an estimate from other " + evidence + ", and no promise";
    }
    BigDecimal percent = BigDecimal.valueOf(variant.confidence().getAsDouble()).movePointRight(2);
    return chosen
        + "its promise comes from other "
        + evidence
        + ", and is true with "
        + percent.toPlainString()
        + " % confidence";
  }
}
