package io.stqp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the commands make of files that hold more than a matrix. */
class InputFormsTest extends CommandFixture {
  @Test
  void solveHonoursTheLimitsOfAnLpFileAndCopositiveRefusesThem() throws IOException {
    Path program =
        file("q.lp", "min\n [ 2 a^2 + 2 b^2 ]/2\nst\n a + b = 1\nbounds\n 0.1 <= a <= 0.25\nend\n");
    assertThat(answer("solve", program, "--json").get("value").asDouble())
        .isCloseTo(0.25 * 0.25 + 0.75 * 0.75, within(1e-9));
    assertThat(answer("solve", program, "--json", "--maximize").get("value").asDouble())
        .isCloseTo(0.1 * 0.1 + 0.9 * 0.9, within(1e-9));
    assertThat(stqp("copositive", program)).isEqualTo(2);
    assertThat(err.toString()).contains("limit the weights");
  }

  @Test
  void clusterAndCliqueTakeTheEdgesOfAGraph() throws IOException {
    Path graph = file("g.clq", "p edge 5 4\ne 1 2\ne 3 4\ne 3 5\ne 4 5\n");
    assertThat(answer("cluster", graph, "--json").at("/clusters/0/members")).hasToString("[3,4,5]");
    Path edges = file("g.txt", "0 1 9\n2 3 1\n2 4 1\n3 4 1\n");
    assertThat(answer("cluster", edges, "--json").at("/clusters/0/members")).hasToString("[1,2]");
    assertThat(answer("clique", edges, "--json").get("labels")).hasToString("[\"2\",\"3\",\"4\"]");
  }

  private JsonNode answer(Object... arguments) throws IOException {
    assertThat(stqp(arguments)).as(err.toString()).isZero();
    return new ObjectMapper().readTree(out.toString());
  }
}
