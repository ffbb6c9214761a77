package io.stqp.study.internal;

import io.stqp.model.Samples;
import io.stqp.study.Score;

/** The two sets of matrices that decisions are scored on. */
enum DrawSet {
  REALIZATIONS,
  FRESH;

  int count(Design design) {
    return this == FRESH ? design.outOfSample() : design.realizations();
  }

  Samples of(Instance instance) {
    return this == FRESH ? instance.freshDraws() : instance.realizations();
  }

  Score value() {
    return this == FRESH ? Score.OUT_OF_SAMPLE_VALUE : Score.EMPIRICAL_VALUE;
  }

  Score coverage() {
    return this == FRESH ? Score.OUT_OF_SAMPLE_COVERAGE : Score.COVERAGE;
  }
}
