package io.stqp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Linux's count of the time that all processors worked, and of the time that a host withheld. */
record ProcessorTicks(long worked, long stolen) {
  /** Returns zeros on another system. */
  static ProcessorTicks now() throws IOException {
    Path file = Path.of("/proc/stat");
    if (!Files.exists(file)) {
      return new ProcessorTicks(0, 0);
    }
    // The columns are user, nice, system, idle, iowait, irq, softirq and steal.
    long[] ticks =
        Stream.of(Files.readAllLines(file).get(0).split(" +"))
            .skip(1)
            .mapToLong(Long::parseLong)
            .toArray();
    return new ProcessorTicks(ticks[0] + ticks[1] + ticks[2] + ticks[5] + ticks[6], ticks[7]);
  }

  double stolenSince(ProcessorTicks earlier) {
    double lost = (double) (stolen - earlier.stolen);
    return lost / Math.max(1, lost + (double) (worked - earlier.worked));
  }
}
