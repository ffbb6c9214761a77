package io.stqp.engine.internal.plan;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns limits by label into constraints by index. */
final class ConstraintStage {
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Constraints.Builder builder;
  private final Faults faults;
  private int groups;

  private ConstraintStage(List<String> labels, Faults faults) {
    for (String label : labels) {
      indices.put(label, indices.size());
    }
    this.builder = Constraints.builder(labels);
    this.faults = faults;
  }

  /** Returns the constraints; none if they have a fault. */
  static Constraints run(Draft draft, List<String> labels) {
    List<WeightLimit> limits = draft.scenario().constraints();
    Faults faults = draft.faults();
    Constraints none = Constraints.none(labels.size());
    if (limits.isEmpty()) {
      return none;
    }
    ConstraintStage resolver = new ConstraintStage(labels, faults);
    // Limits for all come first, so that those for one label replace them in any order of writing.
    limits.forEach(resolver::addForAll);
    limits.forEach(resolver::addByLabel);
    return faults.touch("constraints")
        ? none
        : faults.attempt("constraints", resolver.builder::build).orElse(none);
  }

  private void addForAll(WeightLimit limit) {
    if (limit instanceof WeightLimit.Floor floor && floor.labels().isEmpty()) {
      faults.check("constraints.min-weight", () -> builder.minWeight(floor.share()));
    } else if (limit instanceof WeightLimit.Cap cap && cap.labels().isEmpty()) {
      faults.check("constraints.max-weight", () -> builder.maxWeight(cap.share()));
    }
  }

  private void addByLabel(WeightLimit limit) {
    if (limit instanceof WeightLimit.Floor floor) {
      for (String label : floor.labels()) {
        faults.check(
            "constraints.min-weight." + label,
            () -> builder.minWeight(index(label), floor.share()));
      }
    } else if (limit instanceof WeightLimit.Cap cap) {
      for (String label : cap.labels()) {
        faults.check(
            "constraints.max-weight." + label, () -> builder.maxWeight(index(label), cap.share()));
      }
    } else if (limit instanceof WeightLimit.Group group) {
      addGroup(group, "constraints.groups[" + ++groups + "]");
    }
  }

  private void addGroup(WeightLimit.Group group, String key) {
    List<Integer> members = new ArrayList<>();
    for (int k = 0; k < group.members().size(); k++) {
      String label = group.members().get(k);
      faults.check(key + ".members[" + (k + 1) + "]", () -> members.add(index(label)));
    }
    if (!faults.touch(key)) {
      faults.check(key, () -> builder.group(group.name(), members, group.min(), group.max()));
    }
  }

  private int index(String label) {
    Integer index = indices.get(label);
    if (index == null) {
      throw new InvalidInputException(Words.unknown("label", label, indices.keySet()));
    }
    return index;
  }
}
