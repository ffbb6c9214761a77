/** What to run: a scenario, built in Java or read from YAML, and written back as YAML. */
@NullMarked
package io.stqp.scenario;

import org.jspecify.annotations.NullMarked;
