package com.example.embedding;

import io.stqp.engine.Engine;
import io.stqp.engine.Stqp;
import io.stqp.portfolio.BacktestResult;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.PortfolioSpec;
import io.stqp.scenario.Scenario;
import io.stqp.study.Decision;
import java.util.List;

/** Works on data that the host holds in arrays. Nothing here touches a file. */
public final class FromMemory {
  private FromMemory() {}

  /** Returns the decision whose promise holds with probability 0.95 under Gaussian noise. */
  public static Decision decide(double[][] nominal) {
    PluginSpec model = PluginSpec.of("goe").with("nominal", nominal).with("beta", 0.5);
    return Stqp.decide(model, PluginSpec.of("cce").with("alpha", 0.95));
  }

  /**
   * Backtests the least variance on prices with a row for each date and a column for each label.
   */
  public static BacktestResult backtest(
      List<String> labels, List<String> dates, double[][] prices) {
    Scenario scenario =
        Scenario.builder()
            .portfolio(PortfolioSpec.prices(labels, dates, prices).withMinimumVariance())
            .model(PluginSpec.of("wishart"))
            .counterpart(PluginSpec.of("cce").with("alpha", 0.95))
            .backtest(252, false)
            .build();
    try (Engine engine = Engine.create()) {
      return engine.run(scenario).backtests().get(0).result();
    }
  }
}
