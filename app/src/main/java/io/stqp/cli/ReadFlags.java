package io.stqp.cli;

import io.stqp.format.ReadOptions;
import io.stqp.format.internal.text.ReadSetting;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each setting that decides how an ambiguous file is read. */
final class ReadFlags {
  private final Set<ReadSetting.Scope> scopes;
  private @Nullable CommandSpec spec;

  /** Creates the flags for matrices and graphs. */
  ReadFlags() {
    this(EnumSet.of(ReadSetting.Scope.ANY, ReadSetting.Scope.MATRIX));
  }

  private ReadFlags(Set<ReadSetting.Scope> scopes) {
    this.scopes = scopes;
  }

  /** Creates those for tables of prices too. */
  static ReadFlags forAnyFile() {
    return new ReadFlags(EnumSet.allOf(ReadSetting.Scope.class));
  }

  /** Creates those for tables of prices alone. */
  static ReadFlags forTables() {
    return new ReadFlags(EnumSet.of(ReadSetting.Scope.ANY, ReadSetting.Scope.SERIES));
  }

  /** Picocli calls this as it builds the command. */
  @Spec
  void declare(CommandSpec mixin) {
    spec = mixin;
    for (ReadSetting setting : ReadSetting.values()) {
      if (scopes.contains(setting.scope())) {
        String label =
            setting.choices().size() == 2 ? String.join("|", setting.choices()) : "VALUE";
        String choices =
            setting.choices().size() > 2
                ? " One of " + String.join(", ", setting.choices()) + "."
                : "";
        mixin.addOption(
            OptionSpec.builder("--" + setting.key())
                .type(String.class)
                .paramLabel(label)
                .description(setting.description().replace("%", "%%") + choices)
                .build());
      }
    }
  }

  ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (OptionSpec flag : Objects.requireNonNull(spec).options()) {
      String value = flag.getValue();
      options = value == null ? options : options.with(flag.longestName().substring(2), value);
    }
    return options;
  }
}
