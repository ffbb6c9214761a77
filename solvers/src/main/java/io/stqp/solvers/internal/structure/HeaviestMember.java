package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Prover;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Matrices in which only neighbours attract each other, such as I less a kernel.
 *
 * <p>Let A = N − vE, and let x be a minimiser of a value below v. Every row r of A that belongs to
 * its support has r·x &lt; 0, and so has a mixture of such rows. If c is the member with the
 * greatest N_cc·x_c, that needs r_c/N_cc &lt; Σ (r_j)₋/N_jj over j ≠ c. Row c alone shows which
 * indices can be heaviest, and its mixtures with row i show whether i can then be a member.
 */
final class HeaviestMember implements Structure {
  /** The shares of row i that are tried. */
  private static final double[] SHARES = {0.3, 0.6, 0.12};

  /** How far the members of further centres may enlarge a set. */
  private static final double GROWTH = 1.5;

  /**
   * The sums have terms of one sign and are compared with about 1, so their rounding is far below
   * this.
   */
  private static final double ROUNDING = 1e-9;

  @Override
  public long cost(long dimension) {
    return 10 * dimension * dimension;
  }

  @Override
  public @Nullable Prover find(ProofContext context, double threshold) {
    Neighbourhoods cover = new Neighbourhoods(context, threshold);
    if (cover.centres.length == 0) {
      return cover;
    }
    // The first centre has about the largest part, and the cost of a part grows at least as its
    // cube.
    double share = (double) cover.members(cover.centres[0], threshold).length / cover.loads.length;
    return share < 0.5 && cover.centres.length * Math.pow(share, 3) < 2 ? cover : null;
  }

  /** The members of several centres. */
  private record Group(BitSet members, double mostMembers) {}

  /** For each index that can be heaviest, the indices that can be members with it. */
  static final class Neighbourhoods extends Cover {
    /** 1/N_ii. */
    private final double[] scales;

    /** Σ (A_ij)₋/N_jj at the first threshold, which is no less than at a later one. */
    private final double[] loads;

    private final int[] centres;
    private final Deque<Group> groups = new ArrayDeque<>();
    private int next;

    Neighbourhoods(ProofContext context, double threshold) {
      super(context);
      int n = matrix.size();
      scales = IntStream.range(0, n).mapToDouble(i -> 1 / matrix.diagonal(i)).toArray();
      loads = new double[n];
      double[] scratch = matrix.scratch();
      for (int j = 0; j < n; j++) {
        addShortfalls(loads, threshold, 1, matrix.row(j, scratch), scales[j]);
      }
      centres =
          IntStream.range(0, n)
              .filter(c -> loads[c] > 1 - threshold * scales[c] - ROUNDING)
              .boxed()
              .sorted(Comparator.comparingDouble(c -> -loads[c]))
              .mapToInt(c -> c)
              .toArray();
    }

    @Override
    boolean extend(double threshold) {
      if (next < centres.length) {
        join(members(centres[next++], threshold));
        return true;
      }
      Group group = groups.poll();
      if (group != null) {
        add(group.members().stream().toArray(), threshold);
      }
      return group != null;
    }

    /** Neighbouring centres have nearly the same members, and one proof can serve them all. */
    private void join(int[] members) {
      for (Group group : groups) {
        long added = Arrays.stream(members).filter(i -> !group.members().get(i)).count();
        if (group.members().cardinality() + added <= group.mostMembers()) {
          Arrays.stream(members).forEach(group.members()::set);
          return;
        }
      }
      Group group = new Group(new BitSet(), GROWTH * members.length);
      Arrays.stream(members).forEach(group.members()::set);
      groups.add(group);
    }

    /** Returns the indices that can be members while the centre is heaviest, or none. */
    int[] members(int centre, double threshold) {
      double[] own = matrix.row(centre, matrix.scratch());
      int[] kept = IntStream.range(0, own.length).toArray();
      // At first only the columns in which the centre's row is negative are read.
      int[] near = Arrays.stream(kept).filter(j -> own[j] < threshold).toArray();
      kept = passing(centre, kept, near, SHARES[0], threshold);
      // An index that leaves no longer helps the others, so go on while many leave.
      for (int before = Integer.MAX_VALUE; kept.length < 0.9 * before; ) {
        before = kept.length;
        for (double share : SHARES) {
          kept = passing(centre, kept, kept, share, threshold);
        }
      }
      return Arrays.binarySearch(kept, centre) >= 0 ? kept : new int[0];
    }

    /**
     * Returns the rows whose mixture with the centre's passes the test. In the columns that are
     * left out, the centre's row must not be negative: they then add at most a share of the row's
     * load.
     */
    private int[] passing(int centre, int[] rows, int[] columns, double share, double threshold) {
      double[] sums = new double[rows.length];
      double[] line = new double[rows.length];
      for (int j : columns) {
        double[] entries = entries(j, rows, line);
        double level = threshold - (1 - share) * matrix.get(centre, j);
        addShortfalls(sums, level, share, entries, scales[j]);
      }
      work += (long) rows.length * (columns.length + 10);
      double[] entries = entries(centre, rows, line);
      double own = (1 - share) * matrix.diagonal(centre) - threshold;
      double rest = columns.length < rows.length ? share : 0;
      return IntStream.range(0, rows.length)
          .filter(
              k ->
                  sums[k] + rest * loads[rows[k]]
                      > (own + share * entries[k]) * scales[centre] - ROUNDING)
          .map(k -> rows[k])
          .toArray();
    }

    /** Returns a column's entries in some rows, which ascend. */
    private double[] entries(int column, int[] rows, double[] space) {
      if (rows.length == matrix.size()) {
        return matrix.row(column, space);
      }
      matrix.gather(column, rows, rows.length, 0, space);
      return space;
    }

    /** Adds scale · (level − share · entry)₊ to each sum. */
    private static void addShortfalls(
        double[] sums, double level, double share, double[] entries, double scale) {
      double half = scale / 2;
      for (int k = 0; k < sums.length; k++) {
        double shortfall = level - share * entries[k];
        sums[k] += half * (shortfall + Math.abs(shortfall));
      }
    }
  }
}
