package io.stqp.scenario.internal.form;

import io.stqp.plugin.Parameter;
import io.stqp.plugin.Plugin;
import io.stqp.problem.InvalidInputException;
import io.stqp.scenario.Grid;
import io.stqp.scenario.MatrixSource;
import io.stqp.scenario.PluginSpec;
import io.stqp.scenario.Scenario;
import io.stqp.scenario.ScenarioBuilder;
import io.stqp.scenario.internal.Scalars;
import io.stqp.scenario.internal.Words;
import io.stqp.scenario.internal.yaml.Field;
import io.stqp.scenario.internal.yaml.FieldMap;
import io.stqp.scenario.internal.yaml.Node;
import io.stqp.scenario.internal.yaml.UntypedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A plugin: {@code NAME}, or {@code {type: NAME, ...}}. The engine checks the arguments.
 *
 * @param kind picks the plugins that may stand here
 * @param defaultType empty if the type must be given
 * @param companions the scenario's own keys that stand among the plugin's
 */
public record PluginForm(
    Function<Catalogue, List<Plugin>> kind,
    String defaultType,
    KeySet<Scenario, ScenarioBuilder> companions,
    Use use)
    implements Form<PluginSpec> {
  private static final String TYPE = "type";
  private static final int MOST_ARGUMENTS = 1000;

  /** What a scenario may do with a plugin's parameters. */
  public enum Use {
    /** Each has one value, and the required ones are given. */
    PLAIN,
    /** A number may also be a grid. */
    GRIDS,
    /** Any may be left out, to be fitted. */
    FITTED
  }

  /** Returns the key under which the plugin and its companions stand. */
  public Key<Scenario, ScenarioBuilder> key(
      String name,
      Function<Scenario, PluginSpec> getter,
      BiFunction<ScenarioBuilder, PluginSpec, ScenarioBuilder> setter) {
    return new Key<>(
        name,
        defaultType.isEmpty(),
        (field, builder) ->
            read(field)
                .map(spec -> setter.apply(builder, spec))
                .map(
                    set ->
                        field.node() instanceof Node.Mapping
                            ? companions.read(field.entries(), set)
                            : set),
        scenario ->
            Optional.of(write(getter.apply(scenario), companions.write(scenario)))
                .filter(written -> !written.equals(Map.of(TYPE, defaultType))),
        this::schema);
  }

  @Override
  public Optional<PluginSpec> read(Field field) {
    if (field.node() instanceof Node.Scalar) {
      return Optional.of(PluginSpec.of(field.text()));
    }
    FieldMap fields = field.entries();
    if (fields.fields().size() > MOST_ARGUMENTS) {
      throw new InvalidInputException(field.name() + " has more than 1,000 keys");
    }
    PluginSpec spec = PluginSpec.of(fields.read(TYPE, Forms.TEXT::read).orElse(defaultType));
    for (Field entry : fields.fields()) {
      String name = entry.name();
      if (!fields.has(TYPE) && Words.nearest(name, Set.of(TYPE)).isPresent()) {
        entry.refuse(field.keyOf(TYPE), Words.unknown("key", name, Set.of(TYPE)));
      } else if (!name.equals(TYPE) && !companions.names().contains(name)) {
        PluginSpec before = spec;
        spec = entry.read(value -> withArgument(before, value)).orElse(before);
      }
    }
    if (defaultType.isEmpty()) {
      fields.require(TYPE);
    }
    return Optional.of(spec);
  }

  /** Only the plugin knows what a scalar means, so that stays text. The rest shows by its shape. */
  private static Optional<PluginSpec> withArgument(PluginSpec spec, Field field) {
    if (field.node() instanceof Node.Scalar) {
      return Optional.of(spec.with(field.name(), field.text()));
    }
    return isMatrix(field.node())
        ? MatrixForm.INSTANCE.read(field).map(matrix -> spec.with(field.name(), matrix))
        : GridForm.readGrid(field).map(grid -> spec.with(field.name(), grid));
  }

  private static boolean isMatrix(Node node) {
    if (node instanceof Node.Sequence list) {
      return !list.items().isEmpty() && list.items().get(0) instanceof Node.Sequence;
    }
    Set<String> keys = ((Node.Mapping) node).entries().keySet();
    return keys.contains(TYPE) || keys.contains(Scalars.DIMENSION.name());
  }

  @Override
  public Object write(PluginSpec spec) {
    return write(spec, Map.of());
  }

  private static Map<String, Object> write(PluginSpec spec, Map<String, Object> companions) {
    Map<String, Object> written = Schemas.map(TYPE, spec.type());
    spec.values().forEach((name, value) -> written.put(name, writeArgument(value)));
    written.putAll(companions);
    return written;
  }

  private static Object writeArgument(Object value) {
    if (value instanceof MatrixSource matrix) {
      return MatrixForm.INSTANCE.write(matrix);
    }
    if (value instanceof Grid grid) {
      return GridForm.writeGrid(grid);
    }
    return value instanceof Double number
        ? UntypedText.of(number)
        : new UntypedText(value.toString());
  }

  @Override
  public Map<String, Object> schema(Catalogue plugins) {
    List<Map<String, Object>> forms = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    for (Plugin plugin : kind.apply(plugins)) {
      List<String> required = new ArrayList<>(use == Use.FITTED ? List.of() : required(plugin));
      if (required.isEmpty()) {
        bare.add(plugin.name());
      }
      if (!plugin.name().equals(defaultType)) {
        required.add(TYPE);
      }
      forms.add(Schemas.object(properties(plugin, plugins), required));
    }
    forms.add(bare.isEmpty() ? Schemas.not(Map.of()) : Schemas.map("enum", bare));
    return Schemas.anyOf(forms);
  }

  /** Returns the names of the parameters that must be given or fitted. */
  public static List<String> required(Plugin plugin) {
    return plugin.parameters().stream().filter(Parameter::isRequired).map(Parameter::name).toList();
  }

  /** Returns the schema of this plugin in either spelling, whatever its arguments. */
  public static Map<String, Object> naming(Plugin plugin) {
    return Schemas.anyOf(
        List.of(Schemas.map("const", plugin.name()), Schemas.says(TYPE, plugin.name())));
  }

  private Map<String, Object> properties(Plugin plugin, Catalogue plugins) {
    Map<String, Object> keys =
        Schemas.map(TYPE, Schemas.map("const", plugin.name(), "description", plugin.description()));
    for (Parameter<?> parameter : plugin.parameters()) {
      boolean numeric =
          parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.INTEGER;
      keys.put(
          parameter.name(),
          numeric && use == Use.GRIDS
              ? new GridForm(parameter).schema(plugins)
              : Schemas.of(parameter));
    }
    keys.putAll(companions.properties(plugins));
    return keys;
  }
}
