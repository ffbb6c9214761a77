package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.PackagedJar;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The packaged jar refuses what cannot fit in a small heap, each time with one line. */
@Timeout(300)
class HeapLimitsIT extends Folder {
  @Test
  void refusesOversizedMatrices() throws Exception {
    List<String> lines =
        run(
            "solve",
            packed("wide", "", "1,".repeat(20_000) + "\n", 5),
            packed(
                "sparse", "%%MatrixMarket matrix coordinate real general\n50000 50000 0\n", "", 0),
            packed("dense", "%%MatrixMarket matrix array real general\n9000 9000\n", "1\n", 9),
            packed("graph", "p edge 2000000000 0\n", "", 0),
            Files.write(folder.resolve("npy"), gzip(npy("<f8", false, "(9000, 9000)", out -> {}))),
            packed("line", "", "1".repeat(1 << 20), 20),
            packed("tall", "", "1,2\n", 100_000));
    assertThat(lines).hasSize(7);
    assertThat(lines.subList(0, 5)).allMatch(line -> line.contains(" MB") && line.contains("-Xmx"));
    assertThat(lines.get(5)).contains("longer than 8 MB");
    assertThat(lines.get(6)).contains("must be square");
  }

  @Test
  void refusesWhatUnpacksToFarMoreThanTheHeap() throws Exception {
    byte[] content = zip("q.csv", "1");
    int directory = new String(content, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    content[directory + 27] = (byte) 0xf0; // The highest byte of the unpacked size.
    assertThat(run("solve", file(content))).singleElement().asString().contains("8 times", "-Xmx");
  }

  @Test
  void refusesAnOversizedPriceTable() throws Exception {
    packed("prices", "", "2,".repeat(2000) + "\n", 20_000);
    Path scenario =
        file(
            "portfolio: {prices: prices}~model: {type: wishart}~counterparts: [{type: here-and-now}]");
    assertThat(run("validate", scenario)).singleElement().asString().contains("a table of", "-Xmx");
  }

  private Path packed(String name, String head, String piece, int pieces) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes(head));
      byte[] repeated = bytes(piece);
      for (int k = 0; k < pieces; k++) {
        out.write(repeated);
      }
    }
    return file;
  }

  private List<String> run(Object... arguments) throws Exception {
    PackagedJar run = PackagedJar.runInHeap(folder, 256, arguments);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    return run.err().lines().toList();
  }
}
