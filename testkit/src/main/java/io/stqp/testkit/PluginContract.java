package io.stqp.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.plugin.Parameter;
import io.stqp.plugin.Plugin;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

/**
 * What every kind of plugin must do. Extend {@link ModelContract}, {@link SolverContract} or {@link
 * CounterpartContract}.
 *
 * @param <P> the provider interface
 */
public abstract class PluginContract<P extends Plugin> {
  private static final String HYPHENATED = "[a-z][a-z0-9]*(-[a-z0-9]+)*";

  private final Class<P> service;
  private final List<String> reservedKeys;

  PluginContract(Class<P> service, String... reservedKeys) {
    this.service = service;
    this.reservedKeys = List.of(reservedKeys);
  }

  /** Returns the plugin under test. */
  protected abstract P provider();

  @Test
  public void describesItself() {
    assertThat(provider().name()).as("name").matches(HYPHENATED);
    assertThat(provider().description()).as("description").isNotBlank();
    assertThat(provider().spiVersion()).as("SPI version").isBetween(1, Plugin.SPI_VERSION);
  }

  @Test
  public void declaresParametersThatAScenarioCanSet() {
    List<Parameter<?>> parameters = provider().parameters();
    assertThat(parameters.stream().map(Parameter::name))
        .as("parameter names")
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(reservedKeys)
        .allMatch(name -> name.matches(HYPHENATED), "lower-case words joined by hyphens");
    assertThat(parameters).as("descriptions").noneMatch(each -> each.description().isBlank());
  }

  @Test
  public void isListedAsAService() {
    Class<?> type = provider().getClass();
    assertThat(ServiceLoader.load(service, type.getClassLoader()).stream())
        .as("META-INF/services/%s lists %s", service.getName(), type.getName())
        .anyMatch(listed -> listed.type() == type);
  }
}
