package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest extends CommandFixture {
  private static final String PRICES =
      "Nr;Tag;A;B;Notiz\n1;03/01/2024;1,5;7;x\n2;02/01/2024;1,6;8;y\n3;01/01/2024;1,4;9;z\n";

  @Test
  void saysHowEachColumnIsReadAndTakesEverySettingAsAFlag() throws IOException {
    assertThat(stqp("inspect", file("p.csv", PRICES))).isEqualTo(2);
    assertThat(out.toString()).contains("as prices: refused", "semicolon");
    assertThat(err.toString()).contains("set date-order");
    assertThat(stqp("inspect", folder.resolve("p.csv"), "--date-order", "day-first")).isZero();
    assertThat(out.toString().replaceAll(" +", " "))
        .contains(
            "2 assets, 2 daily returns, 2024-01-02 to 2024-01-03",
            "decimal mark comma",
            "column 1 ('Nr') left out: counting rows",
            "column 2 ('Tag') dates (day, month, year), newest first",
            "column 3 ('A') asset 'A'",
            "column 5 ('Notiz') left out: holding text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,0~0,2                                        | matrix
          p edge 3 1~e 1 2                               | a graph on 3 vertices
          a,1.5~b,2.5~c,-1~d,4                           | vector
          Date,A~2024-01,0.01~2024-02,-0.02~2024-03,0.01 | returns
          2~.01 .2~.02 .5~1 1 1~1 2 -.5~2 2 1            | moments
          """)
  void findsWhatAFileHolds(String text, String expected) throws IOException {
    assertThat(stqp("inspect", "--json", file("input", text.replace('~', '\n')))).isZero();
    assertThat(out.toString()).contains(expected, "\"choices\"");
  }
}
