package org.ensent.internal.terms;

import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Counts;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.RowTerms;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * The terms of Kraskov, Stögbauer and Grassberger, in Frenzel and Pompe's form for a condition.
 * With discrete columns they are Ross's, and with only those, Miller and Madow's.
 */
public final class InformationTerms {
  private final Subspace joint;
  private final Subspace xAndZ;
  private final Subspace yAndZ;
  private final Subspace z;
  private final int rows;

  public InformationTerms(Variables variables, int rows, Workers workers) {
    this.joint = Variables.subspace(variables.all(), rows, workers);
    this.xAndZ = Variables.subspace(variables.xAndZ(), rows, workers);
    this.yAndZ = Variables.subspace(variables.yAndZ(), rows, workers);
    this.z = Variables.subspace(variables.z(), rows, workers);
    this.rows = rows;
  }

  /**
   * Writes the radii to count in, and the terms' first parts.
   *
   * @param distances in all columns, to the row itself and then its neighbours; empty if it has
   *     none
   * @param others how many other rows its class has
   */
  public static void start(
      double[] distances, long others, int[] ranks, double[] radii, double[] terms) {
    for (int j = 0; j < ranks.length; j++) {
      int rank = (int) Math.min(ranks[j], others);
      // With no neighbour to give a radius, the classes count as wholes.
      radii[j] = distances.length == 0 ? Double.MAX_VALUE : Math.nextDown(distances[rank]);
      terms[j] = Counts.digamma(distances.length == 0 ? others + 1 : rank);
    }
  }

  /**
   * The part of a count that includes the row itself. It is added for Z, and taken off for the
   * others.
   */
  public static double ofCount(long count) {
    return Counts.digamma(Math.max(1, count));
  }

  public Subspace joint() {
    return joint;
  }

  public Terms at(Ensemble ensemble, Window window) {
    int[] order = joint.order();
    return new Terms(
        rows,
        position -> order[position],
        rows,
        ensemble,
        () -> new Evaluator(order, ensemble.ranks(), window),
        1);
  }

  /** ψ(k) − ψ(n_xz) − ψ(n_yz) + ψ(n_z), with counts inside the k-th neighbour in all columns. */
  private final class Evaluator implements RowTerms {
    private final Subspace.Searcher inJoint;
    private final Subspace.Searcher inXAndZ;
    private final Subspace.Searcher inYAndZ;
    private final Subspace.Searcher inZ;
    private final int[] order;
    private final int[] ranks;
    private final double[] radii;
    private final int[] counts;

    Evaluator(int[] order, int[] ranks, Window window) {
      inJoint = joint.new Searcher(window);
      inXAndZ = xAndZ.new Searcher(window);
      inYAndZ = yAndZ.new Searcher(window);
      inZ = z.new Searcher(window);
      this.order = order;
      this.ranks = ranks;
      this.radii = new double[ranks.length];
      this.counts = new int[ranks.length];
    }

    @Override
    public double evaluate(int position, double[] terms) {
      int row = order[position];
      int others = inJoint.others(row);
      boolean searches = !joint.isDiscrete() && others > 0;
      start(
          searches ? inJoint.distances(row, ranks[ranks.length - 1] + 1) : new double[0],
          others,
          ranks,
          radii,
          terms);
      addCounts(inXAndZ, row, -1, terms);
      addCounts(inYAndZ, row, -1, terms);
      addCounts(inZ, row, 1, terms);
      return joint.isDiscrete() ? 0 : ALL_NOISE;
    }

    private void addCounts(Subspace.Searcher space, int row, int sign, double[] terms) {
      space.count(row, radii, counts);
      for (int j = 0; j < ranks.length; j++) {
        terms[j] += sign * ofCount(counts[j]);
      }
    }
  }
}
