package io.stqp.solvers.internal.structure;

import io.stqp.solvers.internal.search.Prover;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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

  /** The sums have terms of one sign and are compared with about 1, so their rounding is far below this. */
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
    // The first centre has about the largest part, and the cost of a part grows at least as its cube.
    double share = (double) cover.members(cover.centres[0], threshold).length / cover.loads.length;
    return share < 0.5 && cover.centres.length * Math.pow(share, 3) < 2 ? cover : null;
  }

  /** For each index that can be heaviest, the indices that can be members with it. */
  static final class Neighbourhoods extends Cover {
    /** 1/N_ii. */
    private final double[] scales;

    /** Σ (A_ij)₋/N_jj at the first threshold, which is no less than at a later one. */
    private final double[] loads;

    private final int[] centres;
    private final List<BitSet> listed = new ArrayList<>();
    private int next;

    Neighbourhoods(ProofContext context, double threshold) {
      super(context);
      int n = matrix.size();
      scales = IntStream.range(0, n).mapToDouble(i -> 1 / matrix.diagonal(i)).toArray();
      loads = new double[n];
      double[] scratch = matrix.scratch();
      for (int j = 0; j < n; j++) {
        addLoads(matrix.row(j, scratch), threshold, scales[j] / 2);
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
      if (next == centres.length) {
        return false;
      }
      int[] members = members(centres[next++], threshold);
      if (listed.stream().noneMatch(set -> Arrays.stream(members).allMatch(set::get))) {
        BitSet set = new BitSet();
        Arrays.stream(members).forEach(set::set);
        listed.add(set);
        add(members, threshold);
      }
      return true;
    }

    /** Returns the indices that can be members while the centre is heaviest, or none. */
    int[] members(int centre, double threshold) {
      int[] kept = nearby(centre, threshold);
      int count = kept.length;
      // An index that leaves no longer helps the others, so go on while many leave.
      for (int before = Integer.MAX_VALUE; count < 0.95 * before; ) {
        before = count;
        for (int k = count - 1; k >= 0; k--) {
          boolean stays = true;
          for (int s = 0; s < SHARES.length && stays; s++) {
            stays = surplus(centre, kept[k], SHARES[s], threshold, kept, count) > -ROUNDING;
          }
          if (!stays && kept[k] == centre) {
            return new int[0];
          }
          kept[k] = stays ? kept[k] : kept[--count];
        }
      }
      return Arrays.copyOf(kept, count);
    }

    /**
     * A first test that reads only the columns in which the centre's row is negative. The others add
     * at most a share of the other row's load.
     */
    private int[] nearby(int centre, double threshold) {
      int n = matrix.size();
      int[] near = IntStream.range(0, n).filter(j -> matrix.get(centre, j) < threshold).toArray();
      double share = SHARES[0];
      return IntStream.range(0, n)
          .filter(
              i -> surplus(centre, i, share, threshold, near, near.length) + share * loads[i] > -ROUNDING)
          .toArray();
    }

    /** Returns Σ (r_j)₋/N_jj over some columns, less r_c/N_cc, for a mixture r of two rows of A. */
    private double surplus(
        int centre, int other, double share, double threshold, int[] columns, int count) {
      double sum = 0;
      for (int k = 0; k < count; k++) {
        int j = columns[k];
        double entry = mixture(centre, other, share, j) - threshold;
        sum += (Math.abs(entry) - entry) * scales[j];
      }
      work += 20 + 2L * count;
      return sum / 2 - (mixture(centre, other, share, centre) - threshold) * scales[centre];
    }

    private double mixture(int centre, int other, double share, int column) {
      return (1 - share) * matrix.get(centre, column) + share * matrix.get(other, column);
    }

    private void addLoads(double[] row, double threshold, double half) {
      for (int i = 0; i < loads.length; i++) {
        double shortfall = threshold - row[i];
        loads[i] += half * (shortfall + Math.abs(shortfall));
      }
    }
  }
}
