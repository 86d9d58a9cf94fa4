package org.ensent.internal.terms;

import java.util.stream.IntStream;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;
import org.ensent.internal.search.Points;
import org.ensent.internal.work.Workers;

/** Finds the rows of one sample that lie where another has none. */
public final class Overlap {
  private static final int EXAMINED = 2000;

  /**
   * A region counts as empty if, at equal densities, it would hold this many of the other's rows.
   */
  private static final int EXPECTED = 30;

  /**
   * From inside a hole, this many of Q's rows are all about equally far. Where Q is only thin, the
   * first takes up half the volume of the last once in 500 times.
   */
  private static final int SHORE = 10;

  private Overlap() {}

  /**
   * The share of P's rows that lie beyond Q's range, or in a hole of Q. Both are in one unit, and
   * {@code memory} rows are worth an independent one.
   */
  public static double uncovered(Cube p, Cube q, double memory, Workers workers) {
    int neighbours =
        (int)
            Math.min(
                p.rows() - 1.0,
                Math.max(EXPECTED, Math.min(500, EXPECTED * memory * p.rows() / q.rows())));
    NearestSearch own = new NearestSearch(new KdTree(p.points(), workers), neighbours + 1);
    NearestSearch other = new NearestSearch(new KdTree(q.points(), workers), SHORE);
    Points examined =
        new KdTree(p.points(Math.min(EXAMINED, p.rows()), row -> row), workers).points();
    double[] point = new double[p.dimension()];
    int beyond = 0;
    int inHoles = 0;
    for (int row = 0; row < examined.size(); row++) {
      examined.copy(row, point);
      beyond +=
          IntStream.range(0, point.length)
                  .anyMatch(j -> point[j] < q.lower(j) || point[j] > q.upper(j))
              ? 1
              : 0;
      double[] toOther = other.distances(point);
      boolean isFarFromShore = Math.pow(toOther[0] / toOther[SHORE - 1], point.length) > 0.5;
      inHoles += isFarFromShore && toOther[0] > own.distances(point)[neighbours] ? 1 : 0;
    }
    double share = (double) beyond / examined.size();
    // Even a sample of Q itself has about 2d/T of its rows beyond another's range.
    return Math.max(
        share > (EXPECTED + 6.0 * point.length) * memory / q.rows() ? share : 0,
        (double) inHoles / examined.size());
  }
}
