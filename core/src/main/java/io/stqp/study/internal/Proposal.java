package io.stqp.study.internal;

import io.stqp.solver.Solution;
import io.stqp.study.UnitResult;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a rule decided on one instance.
 *
 * @param level the probability with which it promises the solution's value, if it does
 * @param confidence the probability that the promise is true, if it rests on draws
 * @param derived the figures that the counterpart derived from its arguments
 * @param sawRealizations whether the counterpart was built from the realizations
 */
record Proposal(
    Solution solution,
    OptionalDouble level,
    OptionalDouble confidence,
    Map<String, Double> derived,
    boolean sawRealizations) {
  UnitResult encode() {
    Encoder out =
        Encoder.forResult(solution).optional(level).optional(confidence).count(derived.size());
    derived.forEach((name, value) -> out.text(name).number(value));
    return out.flag(sawRealizations).toResult();
  }

  static Proposal decode(UnitResult result) {
    Decoder in = Decoder.of(result);
    Solution solution = in.solution();
    OptionalDouble level = in.optional();
    OptionalDouble confidence = in.optional();
    Map<String, Double> derived = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      derived.put(in.text(), in.number());
    }
    return new Proposal(
        solution, level, confidence, derived.isEmpty() ? Map.of() : derived, in.flag());
  }
}
