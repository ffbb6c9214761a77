package io.stqp.scenario.internal.form;

import io.stqp.plugin.Plugin;
import java.util.List;

/** The plugins that a schema allows. */
public record Catalogue(List<Plugin> models, List<Plugin> counterparts, List<Plugin> solvers) {}
