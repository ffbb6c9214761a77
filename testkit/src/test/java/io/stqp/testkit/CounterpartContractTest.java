package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stqp.counterpart.Cce;
import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.HereAndNow;
import io.stqp.counterpart.Uncertainty;
import io.stqp.plugin.Arguments;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The counterparts of core pass the contract here, since core cannot depend on the test kit. */
class CounterpartContractTest {
  @Nested
  class CceContract extends CounterpartContract {
    @Override
    protected CounterpartProvider provider() {
      return new Cce();
    }

    @Override
    protected List<Map<String, ?>> examples() {
      return List.of(Map.of("alpha", 0.95), Map.of("alpha", 0.1));
    }
  }

  @Nested
  class HereAndNowContract extends CounterpartContract {
    @Override
    protected CounterpartProvider provider() {
      return new HereAndNow();
    }

    @Override
    protected List<Map<String, ?>> examples() {
      return List.of(Map.of());
    }
  }

  @Test
  void failsAnEmptyPromise() {
    CounterpartContract contract =
        new HereAndNowContract() {
          @Override
          protected CounterpartProvider provider() {
            return new Overconfident();
          }
        };
    assertThatThrownBy(contract::keepsTheLevelThatItPromises).hasMessageContaining("probability");
  }

  private static final class Overconfident implements CounterpartProvider {
    @Override
    public String name() {
      return "overconfident";
    }

    @Override
    public String description() {
      return "Promises that the mean is seldom exceeded.";
    }

    @Override
    public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
      return Counterpart.of(uncertainty.model().mean()).promising(0.9);
    }
  }
}
