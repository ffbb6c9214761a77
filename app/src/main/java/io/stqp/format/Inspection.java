package io.stqp.format;

import io.stqp.format.internal.matrix.OrLibrary;
import io.stqp.format.internal.matrix.Purpose;
import io.stqp.format.internal.matrix.RawMatrix;
import io.stqp.format.internal.series.SeriesKind;
import io.stqp.format.internal.series.SeriesReader;
import io.stqp.format.internal.text.ReadRequest;
import io.stqp.format.internal.text.Source;
import io.stqp.problem.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * How a file is read, or how far its reading came. Later releases may add components.
 *
 * @param summary one line about the content; if the file is refused, the message that says why
 * @param choices each aspect of the reading, such as "separator" or a column, with what was chosen
 *     for it. The words are for people, and may change.
 */
public record Inspection(
    Content content,
    boolean refused,
    String summary,
    Map<String, String> choices,
    List<String> warnings) {
  /** What a file is read as. Later releases may add members. */
  public enum Content {
    MATRIX,
    PRICES,
    RETURNS,
    GRAPH,
    VECTOR,
    MOMENTS
  }

  /** Copies the collections. */
  public Inspection {
    choices = Collections.unmodifiableMap(new LinkedHashMap<>(choices));
    warnings = List.copyOf(warnings);
  }

  /** Reads a file as the first kind of content that it can be, or else as the likeliest. */
  public static Inspection of(Path file, ReadOptions options) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new InvalidInputException(
          file + ": a pipe can be read only once, so say what it holds");
    }
    Map<Content, Inspection> tried = new EnumMap<>(Content.class);
    Optional<Inspection> weak = Optional.empty();
    for (Content content : Content.values()) {
      Inspection one = of(file, content, options);

      if (!one.refused() && one.isBareNumbers()) {
        weak = weak.or(() -> Optional.of(one));
      } else if (!one.refused()) {
        return one;
      }
      tried.put(content, one);
    }
    return weak.orElseGet(() -> likeliest(tried));
  }

  /** Reads a file as one kind of content. */
  public static Inspection of(Path file, Content content, ReadOptions options) {
    Map<String, String> choices = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    ReadRequest request =
        options.request(
            warnings::add,
            (aspect, choice) ->
                choices.merge(aspect, choice, (a, b) -> a.equals(b) ? a : a + "; " + b));
    try {
      return new Inspection(content, false, summary(file, content, request), choices, warnings);
    } catch (InvalidInputException refusal) {
      return new Inspection(content, true, String.valueOf(refusal.getMessage()), choices, warnings);
    }
  }

  /** Without dates, one column is likelier a vector, and columns without a header are edges. */
  private boolean isBareNumbers() {
    return summary.endsWith("without dates")
        && (summary.startsWith("1 asset") || "none".equals(choices.get("header")));
  }

  /**
   * A table that is not square is meant as prices, or as returns if its values cannot be prices.
   */
  private static Inspection likeliest(Map<Content, Inspection> tried) {
    Inspection matrix = Objects.requireNonNull(tried.get(Content.MATRIX));
    Inspection prices = Objects.requireNonNull(tried.get(Content.PRICES));
    boolean dated =
        prices.choices().values().stream().anyMatch(choice -> choice.startsWith("dates"));
    if (!dated && !matrix.summary().matches(".*(must be square|prices).*")) {
      return matrix;
    }
    return prices.summary().matches(".* is -[\\d.E-]+, but must be positive.*")
        ? tried.getOrDefault(Content.RETURNS, prices)
        : prices;
  }

  private static String summary(Path file, Content content, ReadRequest request) {
    return switch (content) {
      case PRICES ->
          SeriesReader.read(List.of(file), SeriesKind.PRICES, TableSelection.ALL, request)
              .description();
      case RETURNS ->
          SeriesReader.read(List.of(file), SeriesKind.RETURNS, TableSelection.ALL, request)
              .description();
      case MATRIX -> Source.read(file, request, source -> square(source, Purpose.MATRIX));
      case GRAPH -> Source.read(file, request, source -> square(source, Purpose.GRAPH));
      case VECTOR ->
          Source.count(
              Source.read(file, request, MatrixFiles::readVector).labels().size(), "number");
      case MOMENTS ->
          "the means and covariances of "
              + Source.count(Source.read(file, request, OrLibrary::read).means().length, "asset");
    };
  }

  private static String square(Source source, Purpose purpose) throws IOException {
    RawMatrix read = MatrixFiles.readSquare(source, purpose);
    int n = read.rows().length;
    if (purpose == Purpose.GRAPH || read.edges()) {
      return "a graph on " + n + (n == 1 ? " vertex" : " vertices");
    }
    MatrixFiles.symmetricPart(read.rows(), source.name(), source.request().warnings());
    return "a "
        + n
        + " x "
        + n
        + " matrix"
        + (read.limits() == null ? "" : ", with limits on the weights");
  }
}
