package org.ensent.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.search.BoxSearch;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;
import org.ensent.internal.search.Points;
import org.ensent.internal.search.RangeCounter;
import org.ensent.internal.search.RangeLister;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sample as seen in some of its columns. Rows that differ in a discrete column are
 * infinitely far apart, so each class of rows has a tree of its own.
 */
public final class Subspace {
  private final double[][] continuous;
  private final int[] classOf;
  private final List<int[]> members;
  private final long[] keyOfClass;
  private final Workers workers;

  /** Made when they are first needed, since counts along one axis need no tree. */
  private final Map<Integer, KdTree> trees = new ConcurrentHashMap<>();

  private final Map<Integer, Line> lines = new ConcurrentHashMap<>();

  /** Takes the first rows of the columns. */
  public Subspace(double[][] continuous, double[][] discrete, int rows, Workers workers) {
    this.continuous = continuous;
    this.workers = workers;
    long[] keys = new long[rows];
    for (double[] column : discrete) {
      Arrays.setAll(keys, row -> withClass(keys[row], column[row]));
    }
    members =
        discrete.length == 0 ? List.of(IntStream.range(0, rows).toArray()) : Sorting.groups(keys);
    keyOfClass = members.stream().mapToLong(each -> keys[each[0]]).toArray();
    classOf = new int[rows];
    for (int c = 1; c < members.size(); c++) {
      for (int row : members.get(c)) {
        classOf[row] = c;
      }
    }
  }

  private static long withClass(long key, double code) {
    return Seeds.mix(key + (long) code);
  }

  /**
   * Searches, on one thread, from points that need not be rows. They are the rows of other columns.
   */
  public Probe probe(double[][] otherContinuous, double[][] otherDiscrete) {
    return new Probe(otherContinuous, otherDiscrete);
  }

  private KdTree tree(int of) {
    return trees.computeIfAbsent(
        of,
        c ->
            new KdTree(
                Points.of(Vectors.select(continuous, members.get(c)), members.get(c).length),
                workers));
  }

  private Line line(int of) {
    return lines.computeIfAbsent(of, c -> new Line(Vectors.select(continuous[0], members.get(c))));
  }

  public int classOf(int row) {
    // One class is the usual case, and then this spares a read from far memory.
    return members.size() == 1 ? 0 : classOf[row];
  }

  public boolean isDiscrete() {
    return continuous.length == 0;
  }

  public int classCount() {
    return members.size();
  }

  public int classSize(int row) {
    return members.get(classOf(row)).length;
  }

  /** The rows, with near ones next to each other, which is the fastest order for queries. */
  public int[] order() {
    int[] order = new int[classOf.length];
    int next = 0;
    for (int c = 0; c < members.size(); c++) {
      int[] rows = members.get(c);
      IntUnaryOperator place = isDiscrete() ? i -> i : tree(c)::rowAt;
      for (int i = 0; i < rows.length; i++) {
        order[next++] = rows[place.applyAsInt(i)];
      }
    }
    return order;
  }

  /**
   * The classes, halved along their widest column until each part has from {@code least} to twice
   * as many rows.
   */
  public List<int[]> blocks(int least) {
    List<int[]> blocks = new ArrayList<>();
    members.forEach(rows -> halve(rows, least, blocks));
    return blocks;
  }

  private void halve(int[] rows, int least, List<int[]> blocks) {
    if (isDiscrete() || rows.length < 2 * least) {
      blocks.add(rows);
      return;
    }
    int[] order =
        Sorting.order(
            Collections.max(
                Arrays.asList(Vectors.select(continuous, rows)),
                Comparator.comparingDouble(values -> Moments.of(values).variance())));
    Arrays.setAll(order, i -> rows[order[i]]);
    halve(Arrays.copyOf(order, rows.length / 2), least, blocks);
    halve(Arrays.copyOfRange(order, rows.length / 2, rows.length), least, blocks);
  }

  /** Searches for one thread. Their results stand in arrays that the next call reuses. */
  public final class Searcher {
    private final Window window;
    private final int[] hidden;
    private final double[] point = new double[continuous.length];
    private final ForClass<NearestSearch> searches = new ForClass<>();
    private final ForClass<RangeCounter> counters = new ForClass<>();
    private final ForClass<RangeLister> listers = new ForClass<>();
    private final ForClass<Line> axes = new ForClass<>();

    /** Rows in each other's window do not see each other. */
    public Searcher(Window window) {
      this.window = window;
      hidden = window.room();
    }

    private <T extends BoxSearch> T from(int row, T search) {
      if (window.width() > 0) {
        int[] rows = members.get(classOf(row));
        search.hide(other -> window.hides(row, rows[other]));
      }
      return search;
    }

    /** How many other rows of its class a row sees. */
    public int others(int row) {
      return classSize(row) - 1 - listHidden(row);
    }

    /** Those of its class. */
    private int listHidden(int row) {
      int count = window.listHidden(row, classOf.length, hidden);
      if (members.size() == 1) {
        return count;
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (classOf[hidden[i]] == classOf[row]) {
          hidden[kept++] = hidden[i];
        }
      }
      return kept;
    }

    private double[] point(int row) {
      for (int j = 0; j < point.length; j++) {
        point[j] = continuous[j][row];
      }
      return point;
    }

    /** The distances to the nearest rows of its class, itself first; as many as it has, at most. */
    public double[] distances(int row, int wanted) {
      return from(
              row,
              searches.get(
                  classOf(row), c -> new NearestSearch(tree(c), Math.min(wanted, classSize(row)))))
          .distances(point(row));
    }

    /** The nearest other rows of its class, in a new array. Without distances, the next ones. */
    public int[] neighbours(int row, int wanted) {
      int[] rows = members.get(classOf(row));
      int count = Math.min(wanted, others(row));
      if (isDiscrete()) {
        int own = Arrays.binarySearch(rows, row);
        // The next rows of a time series are near in time, so those are taken from all over.
        int stride = window.isTimed() ? rows.length / (count + 1) : 1;
        return IntStream.rangeClosed(1, count)
            .map(i -> rows[(own + i * stride) % rows.length])
            .toArray();
      }
      double radius = distances(row, wanted + 1)[count];
      int[] found = listers.get(classOf(row), c -> new RangeLister(tree(c))).rows(point, radius);
      int[] nearest = new int[count];
      int kept = 0;
      for (int i = 0; i < found.length && kept < count; i++) {
        int other = rows[found[i]];
        if (other != row && !window.hides(row, other)) {
          nearest[kept++] = other;
        }
      }
      return Arrays.copyOf(nearest, kept);
    }

    /** Writes how many rows of its class lie within each rising radius, itself included. */
    public void count(int row, double[] radii, int[] counts) {
      point(row);
      countAtPoint(classOf(row), radii, counts);
      if (window.width() > 0) {
        uncountHidden(row, radii, counts);
      }
    }

    private void countAtPoint(int of, double[] radii, int[] counts) {
      if (isDiscrete()) {
        Arrays.fill(counts, members.get(of).length);
      } else if (continuous.length == 1) {
        Line line = axes.get(of, Subspace.this::line);
        for (int j = 0; j < radii.length; j++) {
          counts[j] = line.within(point[0], radii[j]);
        }
      } else {
        int[] found =
            counters.get(of, c -> new RangeCounter(tree(c), radii.length)).count(point, radii);
        System.arraycopy(found, 0, counts, 0, counts.length);
      }
    }

    private void uncountHidden(int row, double[] radii, int[] counts) {
      int count = listHidden(row);
      // Each column leaves few rows for the next to look at.
      for (int j = 0; j < point.length; j++) {
        count = keepWithin(radii[radii.length - 1], continuous[j], point[j], count);
      }
      if (isDiscrete()) {
        Arrays.fill(counts, counts[0] - count);
        return;
      }
      for (int i = 0; i < count; i++) {
        double distance = Math.abs(continuous[0][hidden[i]] - point[0]);
        for (int j = 1; j < point.length; j++) {
          distance = Math.max(distance, Math.abs(continuous[j][hidden[i]] - point[j]));
        }
        for (int j = radii.length - 1; j >= 0 && distance <= radii[j]; j--) {
          counts[j]--;
        }
      }
    }

    private int keepWithin(double radius, double[] column, double centre, int count) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        hidden[kept] = hidden[i];
        kept += Math.abs(column[hidden[i]] - centre) <= radius ? 1 : 0;
      }
      return kept;
    }
  }

  /** See {@link #probe}. */
  public final class Probe {
    private final double[][] queries;
    private final double[][] classes;
    private final Map<Long, Integer> classOfKey = new HashMap<>();
    private final Map<Integer, RangeLister> listers = new HashMap<>();
    private final Map<Integer, NearestSearch> searches = new HashMap<>();
    private final Searcher searcher = new Searcher(Window.NONE);

    private Probe(double[][] queries, double[][] classes) {
      this.queries = queries;
      this.classes = classes;
      IntStream.range(0, keyOfClass.length).forEach(c -> classOfKey.put(keyOfClass[c], c));
    }

    /** Moves to a query, and returns its class, or −1. */
    private int at(int query) {
      long key = 0;
      for (double[] column : classes) {
        key = withClass(key, column[query]);
      }
      for (int j = 0; j < queries.length; j++) {
        searcher.point[j] = queries[j][query];
      }
      return classOfKey.getOrDefault(key, -1);
    }

    /**
     * The rising distances to the nearest rows of its class, as far as they lie within a radius.
     * Every call wants as many.
     */
    public double[] nearest(int query, int wanted, double radius) {
      int of = at(query);
      if (of < 0) {
        return new double[0];
      } else if (radius < Double.POSITIVE_INFINITY) {
        return listers
            .computeIfAbsent(of, c -> new RangeLister(tree(c)))
            .distances(searcher.point, radius, wanted);
      }
      int count = Math.min(wanted, members.get(of).length);
      return Arrays.copyOf(
          searches
              .computeIfAbsent(of, c -> new NearestSearch(tree(c), count))
              .distances(searcher.point),
          count);
    }

    /** Writes how many rows of its class lie within each rising radius. */
    public void count(int query, double[] radii, int[] counts) {
      int of = at(query);
      if (of < 0) {
        Arrays.fill(counts, 0);
      } else {
        searcher.countAtPoint(of, radii, counts);
      }
    }
  }

  /** Keeps the tool of the last class, since rows come class by class. */
  private static final class ForClass<T> {
    private int last = -1;
    private @Nullable T tool;

    T get(int of, IntFunction<T> make) {
      if (tool == null || of != last) {
        tool = make.apply(of);
        last = of;
      }
      return tool;
    }
  }
}
