package io.stqp.benchmarks;

import io.stqp.benchmarks.LimitComparison.Attempt;
import io.stqp.benchmarks.peers.LimitPeer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Prints a row for each problem under limits, and then the counts and means of each family. */
final class LimitTables {
  private final List<Outcome> outcomes = new ArrayList<>();

  private final double timeLimit;

  /**
   * One problem's result.
   *
   * @param peer the seconds to the fastest peer's proof, or else the least that a peer spent
   */
  private record Outcome(
      String family, boolean proved, boolean peerProved, double peer, double ratio) {
    boolean isCounted() {
      return Double.isFinite(peer) && peer >= PeerComparison.SHORTEST;
    }
  }

  /**
   * Starts the table. A solve that {@code auto} leaves unproved counts with its whole time limit.
   */
  LimitTables(double timeLimit) {
    this.timeLimit = timeLimit;
    List<String> columns = new ArrayList<>(List.of("Instance", "`auto`"));
    for (LimitPeer peer : LimitPeer.values()) {
      columns.add(peer.title());
    }
    columns.add("Ratio");
    Table.start("Problems under limits", columns.toArray(String[]::new));
  }

  void add(LimitedInstance instance, Attempt ours, Map<LimitPeer, Attempt> peers) {
    double fastest =
        peers.values().stream()
            .mapToDouble(Attempt::proofSeconds)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    boolean peerProved = Double.isFinite(fastest);
    double spent = peers.values().stream().mapToDouble(Attempt::seconds).min().orElse(fastest);
    double theirs = peerProved ? fastest : spent;
    double seconds = ours.proved() ? ours.seconds() : timeLimit;
    Outcome outcome =
        new Outcome(instance.family(), ours.proved(), peerProved, theirs, theirs / seconds);
    outcomes.add(outcome);
    List<String> cells = new ArrayList<>(List.of(instance.name(), cell(ours)));
    for (LimitPeer peer : LimitPeer.values()) {
      Attempt attempt = peers.get(peer);
      cells.add(attempt == null ? "not run" : cell(attempt));
    }
    String side = ours.proved() == peerProved ? "" : peerProved ? "below " : "over ";
    String ratio = side + Table.number(outcome.ratio());
    cells.add(outcome.isCounted() ? ratio : "not counted");
    Table.row(cells.toArray(String[]::new));
  }

  void summarise() {
    Table.start(
        "Problems under limits: geometric means",
        "Family",
        "Problems",
        "`auto` proved",
        "A peer proved",
        "Only a peer proved",
        "Counted",
        "Ratio where a peer proved",
        "Ratio over all counted");
    for (String family : outcomes.stream().map(Outcome::family).distinct().toList()) {
      summarise(family, outcomes.stream().filter(one -> one.family.equals(family)).toList());
    }
    summarise("all", outcomes);
  }

  private static void summarise(String family, List<Outcome> some) {
    Table.row(
        family,
        count(some, one -> true),
        count(some, one -> one.proved),
        count(some, one -> one.peerProved),
        count(some, one -> one.peerProved && !one.proved),
        count(some, Outcome::isCounted),
        mean(some, one -> one.peerProved),
        mean(some, one -> true));
  }

  private static String mean(List<Outcome> some, Predicate<Outcome> which) {
    OptionalDouble meanLog =
        some.stream()
            .filter(which.and(Outcome::isCounted))
            .mapToDouble(one -> Math.log(one.ratio()))
            .average();
    return meanLog.isPresent() ? Table.number(Math.exp(meanLog.getAsDouble())) : "none";
  }

  private static String count(List<Outcome> some, Predicate<Outcome> which) {
    return Long.toString(some.stream().filter(which).count());
  }

  private static String cell(Attempt attempt) {
    return Table.outcome(attempt.proved(), attempt.seconds());
  }
}
