package io.stqp.engine;

import io.stqp.problem.Constraints;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.WeightLimit;
import io.stqp.scenario.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns limits by label into constraints by index. */
final class WeightLimits {
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Constraints.Builder builder;
  private final Faults faults;
  private int groups;

  private WeightLimits(List<String> labels, Faults faults) {
    for (String label : labels) {
      indices.put(label, indices.size());
    }
    this.builder = Constraints.builder(labels);
    this.faults = faults;
  }

  static Optional<Constraints> resolve(
      List<WeightLimit> limits, List<String> labels, Faults faults) {
    if (limits.isEmpty()) {
      return Optional.of(Constraints.none(labels.size()));
    }
    WeightLimits resolver = new WeightLimits(labels, faults);
    // Limits for all come first, so that those for one label replace them in any order of writing.
    limits.forEach(resolver::addForAll);
    limits.forEach(resolver::addByLabel);
    return faults.touch("constraints")
        ? Optional.empty()
        : faults.attempt("constraints", resolver.builder::build);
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
    if (members.size() == group.members().size()) {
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
