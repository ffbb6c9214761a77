package io.stqp.cli;

import io.stqp.format.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how an ambiguous file is read. */
final class ReadFlags {
  @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
  private @Nullable String decimal;

  @Option(
      names = "--header",
      paramLabel = "true|false",
      description = "Whether a table's first row holds labels.")
  private @Nullable String header;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(names = "--encoding", paramLabel = "CHARSET", description = "The encoding of the text.")
  private @Nullable String encoding;

  ReadOptions options() {
    ReadOptions options = with(ReadOptions.defaults(), "decimal", decimal);
    return with(with(with(options, "header", header), "sheet", sheet), "encoding", encoding);
  }

  private static ReadOptions with(ReadOptions options, String key, @Nullable String value) {
    return value == null ? options : options.with(key, value);
  }
}
