package io.stqp.benchmarks.peers;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import io.stqp.problem.Constraints;
import io.stqp.problem.LimitKind;
import io.stqp.problem.LinearRow;

/**
 * A model whose first n variables are admissible weights. Under max-holdings or a buy-in, the next
 * n are binaries that tell which are held.
 */
final class LimitModel {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  final MPModelProto.Builder proto;

  LimitModel(Constraints limits) {
    int n = limits.dimension();
    proto = OrTools.simplex(n);
    for (int i = 0; i < n; i++) {
      proto.setVariable(i, OrTools.variable(limits.minWeight(i), limits.maxWeight(i)));
    }
    for (LinearRow row : limits.normalisedRows()) {
      row(row.coefficients(), row.min(), row.max());
    }
    if (hasSwitches(limits)) {
      MPConstraintProto.Builder count = row(-INFINITY, limits.maxHoldings());
      for (int i = 0; i < n; i++) {
        int held = binary();
        add(count, held, 1);
        add(add(row(-INFINITY, 0), i, 1), held, -limits.maxWeight(i));
        if (limits.buyIn(i) > 0) {
          add(add(row(0, INFINITY), i, 1), held, -limits.buyIn(i));
        }
      }
    }
  }

  static boolean hasSwitches(Constraints limits) {
    return limits.kinds().contains(LimitKind.MAX_HOLDINGS)
        || limits.kinds().contains(LimitKind.BUY_IN);
  }

  /** Adds a variable, and returns its index. */
  int variable(double min, double max, double cost) {
    proto.addVariable(OrTools.variable(min, max).setObjectiveCoefficient(cost));
    return proto.getVariableCount() - 1;
  }

  int binary() {
    proto.addVariable(OrTools.variable(0, 1).setIsInteger(true));
    return proto.getVariableCount() - 1;
  }

  /** Adds a row without terms. */
  MPConstraintProto.Builder row(double min, double max) {
    return proto.addConstraintBuilder().setLowerBound(min).setUpperBound(max);
  }

  /** Adds a row with a coefficient for each weight. */
  MPConstraintProto.Builder row(double[] coefficients, double min, double max) {
    MPConstraintProto.Builder row = row(min, max);
    for (int i = 0; i < coefficients.length; i++) {
      add(row, i, coefficients[i]);
    }
    return row;
  }

  static MPConstraintProto.Builder add(
      MPConstraintProto.Builder row, int variable, double coefficient) {
    return coefficient == 0 ? row : row.addVarIndex(variable).addCoefficient(coefficient);
  }
}
