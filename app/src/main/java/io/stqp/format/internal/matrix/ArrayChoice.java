package io.stqp.format.internal.matrix;

import io.stqp.format.internal.text.ReadSetting;
import io.stqp.format.internal.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Picks one of a file's named arrays as they stream by: the one that is set, or that alone fits.
 */
final class ArrayChoice {
  private static final int LISTED = 8;

  private final Source source;
  private final boolean vector;
  private final @Nullable String wanted;
  private final List<Offer> offers = new ArrayList<>();
  private @Nullable RawMatrix loaded;
  private Fit best = Fit.NONE;

  /** Reads an array's entries. */
  interface Loader {
    RawMatrix load() throws IOException;
  }

  /** How well an array serves, from worst to best. */
  private enum Fit {
    NONE,
    SCALAR,
    SHAPE,
    NAME
  }

  private record Offer(String name, String shape, Fit fit, boolean numbers) {}

  ArrayChoice(MatrixInput input) {
    this.source = input.source();
    this.vector = input.purpose() == Purpose.VECTOR;
    this.wanted = source.request().get(ReadSetting.VARIABLE);
  }

  /** Loads the array at once if it is the best so far. */
  void offer(String name, long rows, long columns, Loader loader) throws IOException {
    Fit fit = fit(name, rows, columns);
    offers.add(new Offer(name, rows + " x " + columns, fit, rows > 1 || columns > 1));
    if (fit.compareTo(best) > 0) {
      best = fit;
      loaded = loader.load();
    }
  }

  /** Lists something that is no array of real numbers with one or two axes. */
  void offerOther(String name, String kind) {
    offers.add(new Offer(name, kind, Fit.NONE, false));
  }

  /** A scenario's setting applies to all its files, so it need not name its vectors too. */
  private Fit fit(String name, long rows, long columns) {
    boolean shaped =
        rows > 0 && columns > 0 && (vector ? rows == 1 || columns == 1 : rows == columns);
    if (shaped && name.equals(wanted)) {
      return Fit.NAME;
    }
    if (!shaped || (wanted != null && !vector)) {
      return Fit.NONE;
    }
    return rows == 1 && columns == 1 ? Fit.SCALAR : Fit.SHAPE;
  }

  RawMatrix chosen() {
    String kind = vector ? "vector" : "square matrix";
    List<Offer> rivals = offers.stream().filter(offer -> offer.fit() == best).toList();
    // A scalar beside arrays is their size or the like, and not what the user means.
    if (loaded == null || (best == Fit.SCALAR && offers.size() > 1)) {
      throw source.fault(
          "there is no "
              + kind
              + (wanted == null || vector ? "" : " named " + Source.quote(wanted))
              + (offers.isEmpty() ? " in the file" : " among " + list(offers)));
    }
    if (rivals.size() > 1) {
      throw source.fault(
          "each of " + list(rivals) + " is a " + kind + "; " + ReadSetting.VARIABLE.remedy());
    }
    String name = Source.quote(rivals.get(0).name());
    source.note("variable", name);
    List<Offer> others = offers.stream().filter(offer -> offer.fit() != best).toList();
    if (!others.isEmpty()) {
      source.note("left out", list(others));
    }
    List<Offer> arrays = others.stream().filter(Offer::numbers).toList();
    if (!arrays.isEmpty() && wanted == null && !vector) {
      source.warn(name + " was read, and " + list(arrays) + " left out");
    }
    return loaded;
  }

  private static String list(List<Offer> offers) {
    return offers.stream()
        .limit(LISTED)
        .map(offer -> Source.quote(offer.name()) + " (" + offer.shape() + ")")
        .collect(Collectors.joining(", ", "", offers.size() > LISTED ? " and more" : ""));
  }
}
