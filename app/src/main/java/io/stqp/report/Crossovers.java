package io.stqp.report;

import io.stqp.study.Finding;
import io.stqp.study.Score;
import io.stqp.study.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts the comparison of {@code cce} with {@code box} into words. */
final class Crossovers {
  private Crossovers() {}

  /** Returns a sentence for each way in which the study compared the two. */
  static List<String> findings(ComparisonView study) {
    List<String> sentences = new ArrayList<>();
    if (study.curve("cce").isEmpty() || study.rows("box").isEmpty()) {
      return sentences;
    }
    int box = study.rows("box").get(0);
    if (study.median(box, Score.NOMINAL_VALUE).isPresent()) {
      sentences.add(
          sentence(
              study,
              Finding.CROSSOVER_NOMINAL,
              "In expected value,",
              "the chance constraint (cce)",
              "the robust box"));
    }
    if (study.median(box, Score.EMPIRICAL_VALUE).isPresent()) {
      boolean built = study.variant(box).number("rho").isPresent();
      sentences.add(
          sentence(study, Finding.CROSSOVER_EMPIRICAL, "On the realizations,")
              + (built ? " A box built from these same realizations has an advantage there." : ""));
    }
    if (study.median(box, Score.OUT_OF_SAMPLE_VALUE).isPresent()) {
      sentences.add(sentence(study, Finding.CROSSOVER_OUT_OF_SAMPLE, "On fresh draws,"));
    }
    return sentences;
  }

  /** Says up to which level {@code cce} beats {@code box}, in a sentence that starts as given. */
  static String sentence(ComparisonView study, Finding finding, String start) {
    return sentence(study, finding, start, "cce", "box");
  }

  private static String sentence(
      ComparisonView study, Finding finding, String start, String cce, String box) {
    List<Integer> curve = study.curve("cce");
    Optional<Spread> found = study.results().spread(finding);
    int replications = study.results().replications().size();
    if (found.isEmpty()) {
      return String.join(" ", start, box, "does at least as well as", cce)
          + " already at the lowest level, α\u00a0=\u00a0"
          + Prose.level(study.level(curve.get(0)))
          + (replications > 1 ? ", in every replication." : ".");
    }
    Spread spread = found.get();
    String better = String.join(" ", start, cce, "does better than", box);
    if (spread.min() >= study.level(curve.get(curve.size() - 1))
        && spread.count() == replications) {
      return better + " at every level tried.";
    }
    return better
        + " up to α\u00a0=\u00a0"
        + Prose.level(spread.median())
        + chance(spread, replications);
  }

  /** Ends a sentence on a crossover with how far it moves between the replications. */
  private static String chance(Spread spread, int replications) {
    if (replications == 1) {
      return ".";
    }
    String range =
        " in the median (from " + Prose.level(spread.min()) + " to " + Prose.level(spread.max());
    int none = replications - spread.count();
    return none == 0
        ? range + " in " + replications + " replications)."
        : range
            + " in "
            + Prose.count(spread.count(), "replication")
            + "). In the other "
            + none
            + ", box leads from the start.";
  }
}
