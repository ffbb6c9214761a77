package com.example.studentt;

import io.stqp.model.ModelProvider;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.testkit.ModelContract;
import java.util.List;
import java.util.Map;

class StudentTTest extends ModelContract {
  @Override
  protected ModelProvider provider() {
    return new StudentT();
  }

  @Override
  protected List<Map<String, ?>> examples() {
    SymmetricMatrix nominal = SymmetricMatrix.identity(4);
    return List.of(
        Map.of("nominal", nominal, "beta", 3, "degrees-of-freedom", 4),
        Map.of("nominal", nominal, "beta", -0.5, "degrees-of-freedom", 1));
  }
}
