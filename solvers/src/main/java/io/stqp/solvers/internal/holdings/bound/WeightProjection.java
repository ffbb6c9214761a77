package io.stqp.solvers.internal.holdings.bound;

/**
 * The step of {@link SplitIteration} for one weight x and its square s: it minimises pull·(x − a)²
 * + (s − b)²/2 + price·z over the convex hull of (x, s, z) = (0, 0, 0) and (x, x², 1). The
 * multiplier d = s − b solves an equation in one unknown, since x and s have closed forms for a
 * given d.
 */
final class WeightProjection {
  private static final int HALVINGS = 26;

  double x;
  double square;
  double share;

  private final HoldingLimits limits;
  private final double pull;

  WeightProjection(HoldingLimits limits, double pull) {
    this.limits = limits;
    this.pull = pull;
  }

  /** Sets x, its square and its share, and returns d. */
  double project(int index, boolean held, double a, double b, double price) {
    respond(index, held, a, 0, price);
    double d = 0;
    if (b < square) {
      d = bisect(index, held, a, b, price, 0, square - b);
    } else if (b > limits.caps[index] * x) {
      d = bisect(index, held, a, b, price, limits.caps[index] * x - b, 0);
    }
    square = b + d;
    return d;
  }

  private double bisect(
      int index, boolean held, double a, double b, double price, double from, double to) {
    double low = from;
    double high = to;
    for (int k = 0; k < HALVINGS; k++) {
      double d = (low + high) / 2;
      respond(index, held, a, d, price);
      if (square - b > d) {
        low = d;
      } else {
        high = d;
      }
    }
    return (low + high) / 2;
  }

  /** Minimises pull·(x − a)² + d·s + price·z. */
  private void respond(int index, boolean held, double a, double d, double price) {
    double cap = limits.caps[index];
    double floor = held ? limits.least[index] : 0;
    double knee = d < 0 ? cap : held ? floor : limits.knee(index, d, price);
    if (knee > floor) {
      x = Math.max(floor, a - (d * knee + (held ? 0 : price / knee)) / (2 * pull));
      if (x < knee) {
        square = x * knee;
        share = x / knee;
        return;
      }
    }
    x = d < 0 ? cap : Math.max(knee, Math.min(cap, pull * a / (pull + d)));
    square = x * x;
    share = x > 0 ? 1 : 0;
  }
}
