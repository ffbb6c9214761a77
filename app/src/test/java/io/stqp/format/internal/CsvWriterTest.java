package io.stqp.format.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    StringBuilder text = new StringBuilder();
    new CsvWriter(text).row("=1+1", " @a", "-x", -1.5, null, Double.NaN, "a,\"b\"\nc", "</script>");
    try (CSVParser parser = CSVParser.parse(text.toString(), CSVFormat.RFC4180)) {
      assertThat(parser.getRecords().get(0))
          .containsExactly("'=1+1", "' @a", "'-x", "-1.5", "", "", "a,\"b\"\nc", "</script>");
    }
  }
}
