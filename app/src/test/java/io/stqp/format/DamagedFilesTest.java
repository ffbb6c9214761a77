package io.stqp.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.stqp.problem.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Every reader answers a damaged file with finite numbers or with a message that names the file.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest extends Folder {
  private static final int ROUNDS = Integer.getInteger("stqp.damage.rounds", 150);
  private static final String[] INSERTS = {
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "\"",
    "-",
    ".",
    "e",
    "%",
    "#",
    "0",
    "NaN",
    "1e999",
    "1e308",
    "99999999999",
    "\0",
    "é",
    "a",
    "/",
    ":",
    "(",
    ",,,",
    "\n\n1",
    "Date",
    "Close",
    "Total",
    "[",
    "]",
    "{",
    "$",
    "\\",
    "<="
  };

  @Test
  void matrices() {
    List<byte[]> samples =
        List.of(
            bytes("1,0,3~0,1,3~3,3,0.6"),
            bytes("Title~;a;\"b\"~a;1,5;2~b;;1.234,5~"),
            bytes(",0,1~0,1~1,2,3"),
            "a b\n1 2\n2 3".getBytes(StandardCharsets.UTF_16),
            gzip(bytes("1,0~0,1")),
            bytes("%%MatrixMarket matrix array real symmetric~2 2~1~2~3"),
            bytes("%%MatrixMarket matrix coordinate real general~2 2 2~1 1 1~2 1 3"),
            bytes("c graph~p edge 3 2~e 1 2~e 2 3"),
            bytes(MatrixFormatsTest.QPS),
            npy("<i2", true, "(2, 2)", out -> out.putLong(0x0001000200020001L)),
            sheet());
    damage(samples, file -> MatrixFiles.read(file, options, warning -> {}));
    damage(samples.subList(0, 8), file -> MatrixFiles.readGraph(file, options, warning -> {}));
  }

  @Test
  void programs() {
    damage(
        List.of(
            bytes(ProgramFilesTest.GUROBI),
            bytes(ProgramFilesTest.HIGHS),
            bytes(ProgramFilesTest.MPS)),
        file -> MatrixFiles.readProblem(file, options, warning -> {}));
  }

  @Test
  void arraysAndContainers() {
    damage(
        List.of(
            bytes("Q = [1 2; ...~ 2 1]'; % note~c = [1~2];"),
            bytes("array([[1., 2.],~ [2., 1.]], dtype=float32)"),
            bytes("{\"columns\": [\"a\", \"b\"], \"data\": [[1, 2], [2, 1]], \"n\": 2}"),
            bytes("{\"a\": {\"a\": 1, \"b\": 2}, \"b\": {\"a\": 2, \"b\": 1}}"),
            zip("q.csv", "1,0~0,1"),
            zip("Q.npy", ArrayFilesTest.npyMatrix()),
            ArrayFilesTest.sparseNpz("csr"),
            ArrayFilesTest.mat(true, "Q", ArrayFilesTest.matMatrix()),
            ArrayFilesTest.mat(false, "Q", ArrayFilesTest.matMatrix()),
            ArrayFilesTest.mat(false, "P", ArrayFilesTest.matStruct())),
        file -> MatrixFiles.read(file, options, warning -> {}));
  }

  @Test
  void edgeLists() {
    List<byte[]> samples =
        List.of(
            bytes("# from to~0 1~0 2~1 2~2 3"),
            bytes("source,target,weight~a,b,0.5~b,c,1"),
            bytes("4 3~1 2 1~2 3 -1~3 4 1"),
            bytes("0 1 {'weight': 2}~1 2 {}"));
    damage(samples, file -> MatrixFiles.readGraph(file, options, warning -> {}));
    damage(samples, file -> MatrixFiles.readSimilarities(file, options, warning -> {}));
  }

  /** Damage to a zip ends at its checksum, so here the sheet is damaged before it is packed. */
  @Test
  void sheets() {
    Random random = new Random(6);
    String rows =
        "<cols><col min='1' max='2' hidden='1'/></cols><row r='1'><c r='A1' s='1'><v>1</v></c>"
            + "<c t='s'><v>0</v></c></row><row><c><f>A1</f><v>2</v></c><c r='B2'><v>3</v></c></row>";
    for (int round = 0; round < ROUNDS; round++) {
      String damaged = new String(edit(bytes(rows), random), StandardCharsets.UTF_8);
      check(WorkbookTest.book("", "14", damaged), file -> MatrixFiles.read(file, options, w -> {}));
    }
  }

  @Test
  void vectors() {
    damage(
        List.of(bytes(",0~a,1.5~b,2"), bytes(",a,b~mean,1,2"), bytes("1~2")),
        file -> assertFinite(MatrixFiles.readVector(file, options, warning -> {}).values()));
  }

  @Test
  void tables() {
    List<byte[]> samples =
        List.of(
            bytes("Date,A,B~2024-01-11,0.1,0.2~2024-01-12,0.2,0.1~2024-01-15,0.1,0.3"),
            bytes("Datum;A~11.01.24 9:30;0,1~12 Jan 2024;0,2~1/15/2024;3%"),
            bytes(",Close,Close,Open~,A,B,A~Date,,,~202401,.1,.2,1~202402,.2,.1,1~202403,.1,.1,1"),
            bytes("A B~.1 .2~.2 .1~.3 NA~.1 .1~Next~A B~1 1"),
            sheet());
    damage(samples, file -> assertFinite(PortfolioFiles.readPrices(file, options, warning -> {})));
    damage(samples, file -> assertFinite(PortfolioFiles.readReturns(file, options, warning -> {})));
  }

  @Test
  void moments() {
    damage(
        List.of(bytes("2~.01 .2~.02 .5~1 1 1~1 2 -.5~2 2 1")),
        file -> assertFinite(PortfolioFiles.readMoments(file, options).mean().values()));
  }

  private static byte[] sheet() {
    return workbook(
        book -> {
          Worksheet sheet = book.newWorksheet("Sheet");
          for (int cell = 0; cell < 9; cell++) {
            sheet.value(cell / 3, cell % 3, 0.1);
          }
        });
  }

  private void damage(List<byte[]> samples, Consumer<Path> reader) {
    Random random = new Random(5);
    for (byte[] sample : samples) {
      // A workbook takes far longer to open than a few lines of text.
      for (int round = 0; round < (sample.length > 1000 ? ROUNDS / 10 : ROUNDS); round++) {
        byte[] damaged = sample;
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
          damaged = edit(damaged, random);
        }
        check(damaged, reader);
      }
    }
  }

  private void check(byte[] damaged, Consumer<Path> reader) {
    Path file = file(damaged);
    try {
      reader.accept(file);
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).startsWith(file.toString()).doesNotContain("\n");
    } catch (RuntimeException crash) {
      throw new AssertionError(new String(damaged, StandardCharsets.ISO_8859_1), crash);
    }
  }

  /** Replaces a short stretch with nothing, a token, a random byte or another stretch. */
  private static byte[] edit(byte[] content, Random random) {
    int from = random.nextInt(content.length + 1);
    int to =
        random.nextInt(8) == 0
            ? content.length
            : Math.min(content.length, from + random.nextInt(4));
    int other = random.nextInt(content.length + 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(content, 0, from);
    switch (random.nextInt(5)) {
      case 0 -> out.write(random.nextInt(256));
      case 1 -> out.write(content, other, Math.min(content.length - other, random.nextInt(20)));
      case 2, 3 -> out.writeBytes(bytes(INSERTS[random.nextInt(INSERTS.length)]));
      default -> {}
    }
    out.write(content, to, content.length - to);
    return out.toByteArray();
  }

  private static void assertFinite(ReturnTable table) {
    assertThat(table.dates()).hasSize(table.returns().length);
    Arrays.stream(table.returns()).forEach(DamagedFilesTest::assertFinite);
  }

  private static void assertFinite(double[] values) {
    assertThat(Arrays.stream(values)).isNotEmpty().allMatch(Double::isFinite);
  }
}
