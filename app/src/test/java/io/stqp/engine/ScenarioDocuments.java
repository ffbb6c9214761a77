package io.stqp.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Scenarios as YAML, in every form that a key takes, and with every kind of slip in their form. */
final class ScenarioDocuments {
  private static final String MODEL = "model: {type: goe, nominal: [[1, 0], [0, 2]], beta: 1}\n";
  private static final String RULE = "counterparts: [here-and-now]\n";
  private static final String VALID = MODEL + RULE;
  private static final String FITTED = "model: wishart\n" + RULE;

  private ScenarioDocuments() {}

  /** Writes the files that the documents name. */
  static void writeFiles(Path folder) throws IOException {
    Scenarios.prices(folder, 300);
    Files.createDirectory(folder.resolve("days"));
    Files.writeString(folder.resolve("days/1.csv"), "1,0\n0,2\n");
    Files.writeString(folder.resolve("days/2.csv"), "2,0.5\n0.5,1\n");
    Files.writeString(folder.resolve("mean.csv"), "0.01\n0.02\n");
    Files.writeString(folder.resolve("port.txt"), "2\n0.01 0.1\n0.02 0.2\n1 1 1\n1 2 0.5\n2 2 1\n");
  }

  static Stream<String> good() {
    return Stream.of(
            after(
                VALID,
                "",
                "version: 1",
                "version: '1'",
                "name: 'a: b #c'",
                "name: 2024",
                "name: \"x\\ny é\"",
                "seed: -9007199254740993",
                "instances: 2",
                "instances: '2'",
                "replications: 2",
                "labels: []",
                "labels: ['NO', '0700']",
                "labels: [1, 2]",
                "evaluation:",
                "evaluation: {}",
                "constraints:",
                "read:",
                "solver: {}",
                "solver: local",
                "solver: {gap: 1e-6}",
                "solver: {type: enumeration, gap: 0, time-limit: 0.29}",
                "solver: {time-limit: 1e300}",
                "evaluation: {realizations: 5, out-of-sample: 7, wait-and-see: 'Yes', price: false, risk-level: 0.9}",
                "constraints: {min-weight: 0.1, max-weight: {1: 0.6}}",
                "constraints: {max-weight: [0.5, {2: 0.7}]}",
                "constraints: {groups: []}",
                "current: [60%, 40 %]",
                "current: {1: 0.6, 2: 0.4}\nconstraints: {max-turnover: 0.1}",
                "constraints: {max-holdings: 1, buy-in: [0.1, {2: 0.3}]}",
                "constraints: {linear: [{coefficients: [1, -2], min: -1, max: 0.5}]}",
                "constraints: {linear: [{name: beta, coefficients: {2: 1.5}, max: 0.9}]}",
                "constraints: {groups: [{members: [1], min: 0.2}, {name: g, members: [2], max: 1}]}",
                "read: {decimal: Point, header: false}"),
            after(
                MODEL + "counterparts: ",
                "[box]",
                "[{type: box, rho: [0.5]}]",
                "[{type: box, upper: days/1.csv}]",
                "[{type: cce, alpha: [0.9, 0.8, 0.7, 0.6, 0.5]}, {type: cvar, alpha: '0.9'}]",
                "[{type: cce, alpha: {from: 0.55, to: 0.99, step: 0.01}}]"),
            after(
                RULE + "model: {type: goe, beta: 1, nominal: ",
                "days/1.csv}",
                "{type: uniform, dimension: 3}}",
                "{type: identity, dimension: 1}}",
                "{type: nowak, dimension: 4, density: 0.5}}",
                "{type: nowak, dimension: 4, density: 0, seed: 3}}",
                "[[-0.0, 1e-300], [1e-300, 0.1]]}"),
            after(
                RULE + "model: {type: goe, samples: ",
                "days/*.csv}",
                "[days/1.csv, [[1, 0], [0, 3]]]}"),
            after(
                FITTED + "portfolio: ",
                "{prices: prices.csv}",
                "{prices: [prices.csv], horizon: 21}",
                "{prices: 'p*.csv', shrinkage: ledoit-wolf}",
                "{prices: prices.csv}\nbacktest:",
                "{prices: prices.csv, assets: ['ON', 'NO'], from: '2020-02-01', to: 2020, lookback: 100}\nbacktest:",
                "{prices: prices.csv, exclude: ['ON'], benchmark: 'NO', universe: changing, shrinkage: auto, rows-per-year: 250}",
                "{prices: prices.csv, lookback: 60}\nbacktest: {window: 50, trading-cost: 0.001}\nconstraints: {max-turnover: 0.1}",
                "{prices: prices.csv}\ncurrent: {'ON': 600, GOLD: 400}\nconstraints: {min-return: -0.001, max-turnover: 0.5}",
                "{prices: prices.csv, risk-aversion: [1, 5]}\nbacktest: {window: 50, calibrate: true}",
                "{prices: prices.csv}\nread: {ignore-columns: ['ON', 'NO']}",
                "{moments: port.txt, objective: mean-variance, risk-aversion: 3}",
                "{covariance: days/1.csv, mean: mean.csv}",
                "{covariance: [[1, 0], [0, 2]], mean: [0.1, 0.2]}",
                "{covariance: [[1]], objective: minimum-variance}",
                "{horizon: 1, returns: {rows: [[0.01, 0.02], [-0.01, 0], [0.02, -0.01]]}}",
                "{horizon: 1, prices: {labels: [a, b], dates: ['2024-01-02', '2024-01-03', '2024-01-04', '2024-01-05'],"
                    + " rows: [[null, 20], [10, 21], [10.5, 20], [10.2, 20.4]]}}"))
        .flatMap(documents -> documents);
  }

  static Stream<String> bad() {
    return Stream.concat(badSections(), badPluginsAndData());
  }

  private static Stream<String> badSections() {
    return Stream.of(
            after(
                "",
                MODEL,
                RULE,
                "[]",
                FITTED,
                "model: goe\n" + RULE,
                "model:\n" + RULE,
                "model: {beta: 1}\n" + RULE,
                "model: {type: goe, beta: 1}\n" + RULE,
                "model: {type: goe, samples: []}\n" + RULE,
                "model: {type: goe, nominal: [[1]], beta: [1, 2]}\n" + RULE,
                "model: {type: goe, samples: days/*.csv}\nportfolio: {prices: prices.csv}\n"
                    + RULE),
            after(
                VALID,
                "version: 2",
                "nmae: x",
                "name:",
                "name: [a]",
                "seed: 1.5",
                "seed: x",
                "instances: 0",
                "instances: 2.5",
                "replications: many",
                "labels: [a, a]",
                "labels: a",
                "labels:",
                "labels: [[a], b]",
                "evaluation: 3",
                "evaluation: {price: maybe}",
                "evaluation: {price: 1}",
                "evaluation: {realizations: -1}",
                "evaluation: {risk-level: 1}",
                "evaluation: {realizations: }",
                "solver:",
                "solver: gurobi",
                "solver: {gap: 1}",
                "solver: {time_limit: 5}",
                "solver: {time-limit: -1}",
                "constraints: []",
                "constraints: {max-weight: 2}",
                "constraints: {max-weight: [0.6, 0.7]}",
                "constraints: {max-weight: {1: high}}",
                "constraints: {min-weight: }",
                "constraints: {groups: }",
                "constraints: {groups: [{members: [1]}]}",
                "constraints: {groups: [{max: 0.5}]}",
                "constraints: {groups: [{members: [], max: 0.5}]}",
                "constraints: {groups: [{members: [1, 1], max: 0.5}]}",
                "constraints: {groups: [null]}",
                "constraints: {max-holdings: 0}",
                "constraints: {max-holdings: 1.5}",
                "constraints: {buy-in: 2}",
                "constraints: {max-turnover: 0.1}",
                "constraints: {min-return: 0}",
                "current: [60%, 0.4]",
                "current: 1",
                "constraints: {linear: [{coefficients: [1, 2]}]}",
                "constraints: {linear: [{max: 1}]}",
                "constraints: {linear: [{coefficients: [], max: 1}]}",
                "constraints: {linear: [{coefficients: {}, max: 1}]}",
                "constraints: {linear: [{coefficients: 2, max: 1}]}",
                "constraints: {linear: [{coefficients: {1: high}, max: 1}]}",
                "backtest:",
                "portfolio:",
                "portfolio: {}",
                "read: {decimal: dot}",
                "read: {decimals: point}",
                "read: {ignore-columns: []}",
                "read: {sheet: [a]}"))
        .flatMap(documents -> documents);
  }

  private static Stream<String> badPluginsAndData() {
    return Stream.of(
            after(
                MODEL + "counterparts: ",
                "",
                "[]",
                "box",
                "[cce]",
                "[cvar]",
                "[bxo]",
                "[{type: cce}]",
                "[{alpha: 0.9}]",
                "[{type: cce, alpha: 95}]",
                "[{type: cce, alpha: []}]",
                "[{type: cce, alpha: [0.5, 1]}]",
                "[{type: cce, alpha: {from: 0.5, to: 0.9}}]",
                "[{type: cce, alpha: {from: 0.5, to: 0.9, step: 0}}]",
                "[{type: box, upper: 3}]",
                "[{type: box, gap: 0.1}]"),
            after(
                RULE + "model: {type: goe, beta: 1, nominal: ",
                "3}",
                "[]}",
                "[[]]}",
                "[1, 2]}",
                "[[x]]}",
                "{type: uniform}}",
                "{dimension: 3}}",
                "{type: nowak, dimension: 3}}",
                "{type: uniform, dimension: 3, density: 0.5}}",
                "{type: identity, dimension: 0}}"),
            after(
                FITTED + "portfolio: ",
                "{horizon: 5}",
                "{prices: prices.csv, returns: prices.csv}",
                "{prices: []}",
                "{prices: }",
                "{prices: {labels: [a]}}",
                "{prices: {rows: []}}",
                "{prices: {rows: [1, 2]}}",
                "{prices: prices.csv, mean: [1]}",
                "{prices: prices.csv, horizon: 0}",
                "{prices: prices.csv, assets: []}",
                "{prices: prices.csv, assets: ['ON'], exclude: ['NO']}",
                "{prices: prices.csv, from: 1.2.2020}",
                "{prices: prices.csv, lookback: 1}",
                "{prices: prices.csv, universe: all}",
                "{prices: prices.csv, rows-per-year: 0}",
                "{prices: prices.csv}\nbacktest: {trading-cost: 1}",
                "{moments: port.txt, lookback: 10}",
                "{prices: prices.csv, risk-aversion: 0}",
                "{prices: prices.csv, objective: minimum-variance, risk-aversion: 2}",
                "{prices: prices.csv, shrinkage: yes}",
                "{prices: prices.csv}\nbacktest: {window: 1}",
                "{moments: port.txt}\nbacktest: {}",
                "{moments: port.txt, shrinkage: ledoit-wolf}",
                "{covariance: [[1]]}",
                "{covariance: [[1]], mean: []}"))
        .flatMap(documents -> documents);
  }

  private static Stream<String> after(String start, String... ends) {
    return Stream.of(ends).map(end -> start + end);
  }
}
