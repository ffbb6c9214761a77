package io.stqp.solvers.internal.polytope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The nodes that wait. The least bound goes first, which raises the bound of the search fastest.
 * Beyond a set amount of memory the newest goes first, which needs little more.
 */
final class OpenNodes {
  private final long mostBytes;
  private final PriorityQueue<BoxNode> byBound =
      new PriorityQueue<>(Comparator.comparingDouble(BoxNode::bound));
  private final Deque<BoxNode> overflow = new ArrayDeque<>();
  private long bytes;

  OpenNodes(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  boolean isEmpty() {
    return byBound.isEmpty() && overflow.isEmpty();
  }

  void add(BoxNode node) {
    if (bytes < mostBytes) {
      bytes += node.bytes();
      byBound.add(node);
    } else {
      overflow.push(node);
    }
  }

  /** Removes and returns up to so many nodes whose bounds lie below the threshold. */
  List<BoxNode> take(int count, double threshold) {
    List<BoxNode> taken = new ArrayList<>();
    while (taken.size() < count && !isEmpty()) {
      BoxNode node = overflow.poll();
      if (node == null) {
        node = byBound.remove();
        bytes -= node.bytes();
      }
      if (node.bound() < threshold) {
        taken.add(node);
      }
    }
    return taken;
  }

  double leastBound() {
    double least = byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.element().bound();
    return overflow.stream().mapToDouble(BoxNode::bound).reduce(least, Math::min);
  }
}
