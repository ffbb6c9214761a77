package io.stqp.portfolio;

import io.stqp.solver.Solution;
import io.stqp.study.Unit;
import io.stqp.study.UnitResult;
import io.stqp.study.internal.Decoder;
import io.stqp.study.internal.Encoder;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One solve of a backtest, with all that it needs of the earlier ones.
 *
 * @param period from 0; the period after the last one is decided on the data's last rows
 * @param rule the counterpart's index
 * @param previous the weights held until now, for all assets; empty in the first period
 * @param level present for a calibrated decision, which minimises x'(M + zS)x at that level
 * @param quantile z, unless the past has no outcome to take it from
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Rebalancing(
    int period, int rule, double[] previous, OptionalDouble level, OptionalDouble quantile) {
  /**
   * What a rebalancing decided.
   *
   * @param level the probability with which the solution's value is promised, if it is
   * @param quantile the z of a calibrated decision
   * @param location x'Mx and the linear term; NaN without a triple
   * @param scale x'Sx; NaN without a triple
   * @param volatility √(x'Cx), by the window's estimate
   * @param relaxed the limits that gave way
   */
  record Choice(
      Solution solution,
      OptionalDouble level,
      double quantile,
      double location,
      double scale,
      double volatility,
      List<String> relaxed) {
    UnitResult encode() {
      Encoder out =
          Encoder.forResult(solution)
              .optional(level)
              .number(quantile)
              .number(location)
              .number(scale)
              .number(volatility)
              .count(relaxed.size());
      relaxed.forEach(out::text);
      return out.toResult();
    }

    static Choice decode(UnitResult result) {
      Decoder in = Decoder.of(result);
      return new Choice(
          in.solution(),
          in.optional(),
          in.number(),
          in.number(),
          in.number(),
          in.number(),
          IntStream.range(0, in.count()).mapToObj(k -> in.text()).toList());
    }
  }

  Unit encode(String backtest) {
    String name = backtest + "/" + period + "/" + rule + (level.isPresent() ? "/calibrated" : "");
    return Encoder.forInput()
        .count(period)
        .count(rule)
        .weights(previous)
        .optional(level)
        .optional(quantile)
        .toUnit(name);
  }

  static Rebalancing decode(Unit unit) {
    Decoder in = Decoder.of(unit);
    return new Rebalancing(in.count(), in.count(), in.weights(), in.optional(), in.optional());
  }
}
