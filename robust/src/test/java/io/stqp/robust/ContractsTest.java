package io.stqp.robust;

import io.stqp.counterpart.CounterpartProvider;
import io.stqp.problem.SymmetricMatrix;
import io.stqp.testkit.CounterpartContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  private static final Map<String, ?> LEVEL = Map.of("alpha", 0.9);
  private static final Map<String, ?> RADIUS = Map.of("radius", 2);

  private abstract static class Contract extends CounterpartContract {
    private final CounterpartProvider provider;
    private final List<Map<String, ?>> examples;

    Contract(CounterpartProvider provider, List<Map<String, ?>> examples) {
      this.provider = provider;
      this.examples = examples;
    }

    @Override
    protected CounterpartProvider provider() {
      return provider;
    }

    @Override
    protected List<Map<String, ?>> examples() {
      return examples;
    }
  }

  @Nested
  class BoxContract extends Contract {
    BoxContract() {
      super(new Box(), List.of(Map.of("rho", 0.8), Map.of("upper", SymmetricMatrix.identity(3))));
    }
  }

  @Nested
  class ChebyshevContract extends Contract {
    ChebyshevContract() {
      super(new Chebyshev(), List.of(LEVEL, Map.of("alpha", 0.1)));
    }
  }

  @Nested
  class CvarContract extends Contract {
    CvarContract() {
      super(new Cvar(), List.of(LEVEL, Map.of("alpha", 0.1)));
    }
  }

  @Nested
  class EllipsoidContract extends Contract {
    EllipsoidContract() {
      super(new Ellipsoid(), List.of(LEVEL, RADIUS));
    }
  }

  @Nested
  class FrobeniusContract extends Contract {
    FrobeniusContract() {
      super(new Frobenius(), List.of(LEVEL, RADIUS));
    }
  }

  @Nested
  class WassersteinContract extends Contract {
    WassersteinContract() {
      super(new Wasserstein(), List.of(RADIUS));
    }
  }
}
