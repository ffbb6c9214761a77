package io.stqp.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The options of the section LIMITS. */
final class LimitOptions {
  @Option(
      names = "--families",
      split = ",",
      paramLabel = "NAME",
      description = "LIMITS: these families of constrained/reference.csv; all by default.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--stride",
      paramLabel = "N",
      description = "LIMITS: take the first of their rows, and every Nth after it (1).")
  int stride = 1;

  @Option(
      names = "--peer-time-limit",
      paramLabel = "SECONDS",
      description = "LIMITS: the time for one solve of a peer (60); 0 leaves the peers out.")
  double peerSeconds = 60;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "LIMITS: where every solve is listed (results/limits.csv).")
  Path csv = Path.of("results", "limits.csv");

  /** Returns the rows that these options ask for. */
  List<LimitedInstance> sample(List<LimitedInstance> all) {
    List<String> known = all.stream().map(LimitedInstance::family).distinct().toList();
    if (stride < 1 || !(peerSeconds >= 0) || !known.containsAll(families)) {
      throw new IllegalArgumentException(
          "--stride must be at least 1, --peer-time-limit at least 0, and --families among "
              + known);
    }
    List<LimitedInstance> chosen =
        all.stream().filter(row -> families.isEmpty() || families.contains(row.family())).toList();
    return IntStream.range(0, chosen.size())
        .filter(k -> k % stride == 0)
        .mapToObj(chosen::get)
        .toList();
  }
}
