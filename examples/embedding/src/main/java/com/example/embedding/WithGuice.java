package com.example.embedding;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import io.stqp.counterpart.Counterpart;
import io.stqp.counterpart.CounterpartProvider;
import io.stqp.counterpart.Uncertainty;
import io.stqp.engine.Journal;
import io.stqp.engine.StqpModule;
import io.stqp.plugin.Arguments;
import jakarta.inject.Inject;

/** Uses stqp from a host that has an injector of its own. */
public final class WithGuice {
  private WithGuice() {}

  /** Something of the host's that a plugin needs. */
  public record RiskPolicy(double concentrationCharge) {}

  /** A counterpart that charges for concentration as the host's policy says. */
  public static final class HouseRule implements CounterpartProvider {
    private final RiskPolicy policy;

    @Inject
    HouseRule(RiskPolicy policy) {
      this.policy = policy;
    }

    @Override
    public String name() {
      return "house-rule";
    }

    @Override
    public String description() {
      return "The expected value plus the house's charge for concentration.";
    }

    @Override
    public Counterpart reformulate(Uncertainty uncertainty, Arguments arguments) {
      return Counterpart.of(uncertainty.model().mean().plusIdentity(policy.concentrationCharge()));
    }
  }

  /** Returns the host's injector, which can now inject an engine anywhere. */
  public static Injector injector(RiskPolicy policy, Journal journal) {
    return Guice.createInjector(
        new AbstractModule() {
          @Override
          protected void configure() {
            install(new StqpModule());
            bind(RiskPolicy.class).toInstance(policy);
            StqpModule.addPlugin(binder()).to(HouseRule.class);
            StqpModule.setJournal(binder()).toInstance(journal);
          }
        });
  }
}
