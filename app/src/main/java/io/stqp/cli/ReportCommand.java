package io.stqp.cli;

import io.stqp.output.ResultFiles;
import io.stqp.output.internal.Json;
import io.stqp.output.internal.RunFolder;
import io.stqp.output.internal.folder.OutputFolder;
import io.stqp.output.internal.folder.StagedFiles;
import io.stqp.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Rebuild report.html from stored results, without solving.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder of a run, or its results.json.")
  private Path stored = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", description = "Beside the results by default.")
  private @Nullable Path chosenFolder;

  @Override
  public Integer call() {
    Path file = RunFolder.resultsFile(stored);
    Map<String, String> files = Report.files(ResultFiles.read(file));
    Path folder = chosenFolder == null ? file.resolveSibling("") : chosenFolder;
    OutputFolder target = OutputFolder.open(folder, List.of(file));
    files.keySet().forEach(target::requireReplaceable);
    try (StagedFiles staged = target.stage()) {
      files.forEach((name, text) -> staged.add(name, out -> out.write(text)));
      staged.commit();
    }
    if (json()) {
      List<String> paths = files.keySet().stream().map(name -> "" + folder.resolve(name)).toList();
      printJson(json -> Json.field(json, "files", paths));
    } else {
      out().println("The report is in " + folder.resolve("report.html"));
    }
    return ExitStatus.DONE;
  }
}
