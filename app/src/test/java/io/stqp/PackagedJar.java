package io.stqp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the packaged jar in a process of its own. */
public record PackagedJar(int status, String out, String err) {
  public static final Path FILE = Path.of("target", "stqp.jar").toAbsolutePath();
  public static final Path EXAMPLES = Path.of("..", "examples").toAbsolutePath().normalize();

  /** Runs a command in a folder, which also takes its output. */
  public static PackagedJar run(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", FILE.toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return new PackagedJar(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
