package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.check.GoodnessOfFit;
import io.stqp.model.FittingModelProvider;
import io.stqp.model.Model;
import io.stqp.model.Samples;
import io.stqp.plugin.Arguments;
import io.stqp.problem.InvalidInputException;
import io.stqp.problem.SymmetricMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One fit to draws of an example, of which some arguments were left out. */
record FitTrial(
    FittingModelProvider provider,
    Map<String, ?> example,
    Samples samples,
    Arguments given,
    Arguments fitted) {
  private static final int DRAWS = 200;

  /** Leaves out nothing, each argument in turn, and everything. Refused fits are passed over. */
  static List<FitTrial> all(FittingModelProvider provider, Map<String, ?> example) {
    Set<Set<String>> omissions = new LinkedHashSet<>();
    omissions.add(Set.of());
    example.keySet().stream().sorted().forEach(name -> omissions.add(Set.of(name)));
    omissions.add(example.keySet());
    Samples samples = Samples.drawn(provider.create(Arguments.of(provider, example)), DRAWS, 1);
    List<FitTrial> trials = new ArrayList<>();
    for (Set<String> omitted : omissions) {
      Map<String, ?> rest = new HashMap<>(example);
      rest.keySet().removeAll(omitted);
      Arguments given = Arguments.of(provider, rest);
      fit(provider, samples, given)
          .ifPresent(fitted -> trials.add(new FitTrial(provider, example, samples, given, fitted)));
    }
    return trials;
  }

  /** Fails if the samples plainly contradict the model. */
  static void assertDescribes(Model model, Samples samples, String name) {
    double pValue = GoodnessOfFit.of(model, samples).map(GoodnessOfFit::pValue).orElse(1.0);
    assertThat(pValue).as("p-value of %s", name).isGreaterThan(1e-9);
  }

  boolean leavesOutSomething() {
    return given.asMap().size() < example.size();
  }

  boolean estimates() {
    return !given.asMap().keySet().containsAll(fitted.asMap().keySet());
  }

  /** Tells whether a few samples of four times the size are fitted differently, or refused. */
  boolean dependsOnTheSamples() {
    SymmetricMatrix first = samples.get(0);
    Samples others =
        Samples.of(List.of(first, samples.get(1), samples.get(2))).affine(4, first.times(0));
    return estimates()
        && fit(provider, others, given)
            .map(other -> !other.asMap().equals(fitted.asMap()))
            .orElse(true);
  }

  /** Fails unless the fit keeps what was given and, if it is complete, describes the samples. */
  void verify() {
    String name = "the fit to draws of " + example + ", given " + given.asMap().keySet();
    assertThat(fitted.asMap()).as(name).containsAllEntriesOf(given.asMap());
    if (fitted.asMap().keySet().containsAll(example.keySet())) {
      assertDescribes(provider.create(fitted), samples, name);
      assertDescribes(provider.fitModel(samples, given), samples, name + ", by fitModel");
    }
  }

  private static Optional<Arguments> fit(
      FittingModelProvider provider, Samples samples, Arguments given) {
    try {
      return Optional.of(provider.fit(samples, given));
    } catch (InvalidInputException refusal) {
      return Optional.empty();
    }
  }
}
