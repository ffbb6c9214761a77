package io.stqp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;

/** Runs the common commands on tiny inputs, so that the launcher can archive their classes. */
final class Training {
  private static final String STUDY =
      """
      instances: 2
      model: {type: goe, nominal: {type: uniform, dimension: 30}, beta: 3}
      counterparts:
        - here-and-now
        - {type: cce, alpha: {from: 0.55, to: 0.99, step: 0.02}}
        - {type: box, rho: 0.8}
      evaluation: {realizations: 4, out-of-sample: 10, wait-and-see: true}
      solver: {time-limit: 10}
      """;
  private static final String MARKET = "%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n1\n";

  private static final String BACKTEST =
      """
      portfolio: {prices: prices.csv, objective: minimum-variance, horizon: 5}
      model: wishart
      counterparts: [here-and-now, {type: cce, alpha: 0.9}]
      constraints: {max-weight: 0.6}
      backtest: {window: 20, calibrate: true}
      """;

  private Training() {}

  /** Takes a scratch folder as its one argument. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Path study = Files.writeString(folder.resolve("study.yaml"), STUDY);
    Path table = Files.writeString(folder.resolve("table.csv"), "a,b\n2,0.5\n0.5,1\n");
    Path market = Files.writeString(folder.resolve("market.mtx"), MARKET);
    Terminal terminal = Terminal.ofProcess();
    try {
      for (int pass = 0; pass < 2; pass++) {
        Main.run(terminal, "run", study.toString(), "--out", folder.resolve("out").toString());
      }
      Main.run(terminal, "solve", table.toString());
      Main.run(terminal, "solve", "--json", market.toString());
      Main.run(terminal, "validate", study.toString());
      Path graph = Files.writeString(folder.resolve("graph.clq"), "p edge 3 2\ne 1 2\ne 2 3\n");
      Main.run(terminal, "clique", graph.toString());
      Path prices = Files.writeString(folder.resolve("prices.csv"), prices());
      Main.run(terminal, "inspect", prices.toString());
      Path backtest = Files.writeString(folder.resolve("backtest.yaml"), BACKTEST);
      Main.run(terminal, "run", backtest.toString(), "--out", folder.resolve("tested").toString());
      Path held = Files.writeString(folder.resolve("held.csv"), "asset,value\nA,600\nB,400\n");
      Main.run(
          terminal,
          "portfolio",
          prices.toString(),
          "--lookback",
          "60",
          "--current",
          held.toString(),
          "--out",
          folder.resolve("advised").toString());
      Main.run(terminal, "--help");
    } finally {
      terminal.finish();
    }
  }

  private static String prices() {
    StringBuilder text = new StringBuilder("Date,A,B,C\n");
    for (int day = 0; day < 250; day++) {
      text.append(LocalDate.of(2024, 1, 1).plusDays(day));
      for (int asset = 1; asset <= 3; asset++) {
        text.append(',').append(50 * asset + Math.sin(asset * day * day));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
