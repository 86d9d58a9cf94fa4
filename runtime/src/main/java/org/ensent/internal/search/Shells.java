package org.ensent.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Counts the points within fixed radii, for radii so wide that a query reaches much of each leaf.
 * It keeps each leaf column by column in whole numbers, whose distances the JIT computes eight at a
 * time. A distance too near a radius for those to decide is computed exactly, so the counts are
 * those of {@link RangeCounter}.
 */
public final class Shells {
  private static final int SLOTS = 1 << 14;
  private static final int FINE_BITS = 6;
  private static final int FARTHEST_POINT = 1 << 29;
  private static final int FARTHEST_QUERY = 1 << 28;

  /** With fewer candidates in a leaf, their exact distances are quicker. */
  private static final int DENSE = 28;

  private static final int BLOCK = 256;

  private final KdTree tree;
  private final double[] radii;
  private final double stepsPerUnit;

  /** How many radii lie below a slot; its complement where another may lie in the slot. */
  private final short[] shellOfSlot = new short[SLOTS + 3];

  private final IdentityHashMap<Leaf, int[][]> columns = new IdentityHashMap<>();

  /** The radii rise. */
  public Shells(KdTree tree, double[] radii) {
    this.tree = tree;
    this.radii = radii;
    stepsPerUnit = (SLOTS << FINE_BITS) / radii[radii.length - 1];
    int passed = 0;
    for (int slot = 0; slot < shellOfSlot.length; slot++) {
      // Rounding both ends moves a distance by less than two steps.
      while (passed < radii.length && radii[passed] * stepsPerUnit < (slot << FINE_BITS) - 2) {
        passed++;
      }
      boolean clear =
          passed == radii.length || radii[passed] * stepsPerUnit > ((slot + 1) << FINE_BITS) + 2;
      shellOfSlot[slot] = (short) (clear ? passed : ~passed);
    }
    index(tree.root());
  }

  private void index(Node node) {
    if (node instanceof Node.Split split) {
      index(split.low());
      index(split.high());
    } else if (node instanceof Leaf leaf) {
      int[][] steps = new int[tree.points().dimension()][leaf.to - leaf.from];
      for (int axis = 0; axis < steps.length; axis++) {
        for (int i = 0; i < steps[axis].length; i++) {
          steps[axis][i] = steps(leaf, axis, tree.points().get(leaf.from + i, axis));
        }
      }
      columns.put(leaf, steps);
    }
  }

  private int steps(Leaf leaf, int axis, double value) {
    double steps = (value - tree.points().get(leaf.from, axis)) * stepsPerUnit;
    return (int) Math.max(-FARTHEST_POINT, Math.min(FARTHEST_POINT, steps));
  }

  /** For one thread, and for queries in tree order. Only the wanted positions may be asked for. */
  public Counter counter(Points queries, IntPredicate wanted) {
    return new Counter(queries, wanted);
  }

  /** Takes a block of queries through each leaf together, while the leaf is in the cache. */
  public final class Counter {
    private final Points queries;
    private final IntPredicate wanted;
    private final int[][] counts = new int[BLOCK][radii.length + 1];
    private final double[] query = new double[tree.points().dimension()];
    private final int[] at = new int[query.length];
    private final int[] steps = new int[Leaf.CAPACITY];
    private final int[] indexes = new int[Leaf.CAPACITY];
    private final double[] distances = new double[Leaf.CAPACITY];
    private final long[] words = new long[Leaf.WORDS];
    private int block = -1;

    private Counter(Points queries, IntPredicate wanted) {
      this.queries = queries;
      this.wanted = wanted;
    }

    /** Returns a query's count within each radius, at the start of an array that is reused. */
    public int[] count(int position) {
      if (position / BLOCK != block) {
        block = position / BLOCK;
        Arrays.stream(counts).forEach(row -> Arrays.fill(row, 0));
        int[] members =
            IntStream.range(block * BLOCK, Math.min(queries.size(), (block + 1) * BLOCK))
                .filter(wanted)
                .toArray();
        walk(tree.root(), members, members.length);
        for (int[] row : counts) {
          for (int j = 1; j < radii.length; j++) {
            row[j] += row[j - 1];
          }
        }
      }
      return counts[position % BLOCK];
    }

    private void walk(Node node, int[] members, int count) {
      if (node instanceof Leaf leaf) {
        int[][] own = requireNonNull(columns.get(leaf));
        for (int i = 0; i < count; i++) {
          queries.copy(members[i], query);
          if (leaf.mark(query, radii[radii.length - 1], words)) {
            visit(leaf, own, counts[members[i] % BLOCK]);
          }
        }
      } else if (node instanceof Node.Split split) {
        int[] reaching = new int[count];
        for (int side = -1; side <= 1; side += 2) {
          int found = 0;
          for (int i = 0; i < count; i++) {
            reaching[found] = members[i];
            found +=
                side * (split.value() - queries.get(members[i], split.axis()))
                        <= radii[radii.length - 1]
                    ? 1
                    : 0;
          }
          if (found > 0) {
            walk(side < 0 ? split.low() : split.high(), reaching, found);
          }
        }
      }
    }

    private void visit(Leaf leaf, int[][] own, int[] shells) {
      int count = 0;
      for (long word : words) {
        count += Long.bitCount(word);
      }
      boolean dense = count >= DENSE;
      for (int axis = 0; dense && axis < at.length; axis++) {
        at[axis] = steps(leaf, axis, query[axis]);
        dense = Math.abs(at[axis]) < FARTHEST_QUERY;
      }
      if (dense) {
        Arrays.fill(steps, 0);
        for (int axis = 0; axis < at.length; axis += 2) {
          int next = Math.min(axis + 1, at.length - 1);
          widen(steps, own[axis], at[axis], own[next], at[next]);
        }
      }
      count = dense ? tally(leaf.from, shells) : leaf.list(words, indexes);
      if (count > 0) {
        tallyExactly(count, shells);
      }
    }

    /** Counts the marked points that the steps decide, and lists the others. */
    private int tally(int first, int[] shells) {
      short[] table = shellOfSlot;
      int[] own = steps;
      int undecided = 0;
      for (int word = 0; word < Leaf.WORDS; word++) {
        for (long rest = words[word]; rest != 0; rest &= rest - 1) {
          int i = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
          int shell = table[Math.min(SLOTS + 2, own[i] >>> FINE_BITS)];
          if (shell < 0) {
            indexes[undecided++] = first + i;
          } else {
            shells[shell]++;
          }
        }
      }
      return undecided;
    }

    private void tallyExactly(int count, int[] shells) {
      tree.points().distances(query, indexes, count, distances);
      for (int i = 0; i < count; i++) {
        int shell =
            shellOfSlot[Math.min(SLOTS + 2, (int) (distances[i] * stepsPerUnit) >>> FINE_BITS)];
        if (shell < 0) {
          shell = ~shell;
          while (shell < radii.length && distances[i] > radii[shell]) {
            shell++;
          }
        }
        shells[shell]++;
      }
    }
  }

  private static void widen(int[] distances, int[] a, int atA, int[] b, int atB) {
    for (int i = 0; i < a.length; i++) {
      // Shifts and masks, since Java 17 does not vectorise Math.max on whole numbers.
      int x = a[i] - atA;
      int y = b[i] - atB;
      x = (x ^ (x >> 31)) - (x >> 31);
      y = (y ^ (y >> 31)) - (y >> 31);
      int gap = x - y;
      x -= gap & (gap >> 31);
      gap = x - distances[i];
      distances[i] = x - (gap & (gap >> 31));
    }
  }
}
