package com.example.jumps;

import io.stqp.model.ModelProvider;
import io.stqp.testkit.ModelContract;
import java.util.List;
import java.util.Map;

class JumpsTest extends ModelContract {
  @Override
  protected ModelProvider provider() {
    return new Jumps();
  }

  @Override
  protected List<Map<String, ?>> examples() {
    return List.of(Map.of());
  }
}
