package org.ensent;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Estimates the mutual information I(X; Y), or I(X; Y | Z), from samples whose rows correspond. It
 * uses the columns' ranks alone, so a rising map of a column changes nothing. A column with at most
 * 12 values is taken as classes.
 *
 * <pre>{@code
 * Estimate i = MutualInformation.shannon().withPermutations(199).estimate(x, y);
 * }</pre>
 */
public final class MutualInformation extends Estimator<MutualInformation> {
  private static final int MAX_PERMUTATIONS = 1_000_000;

  private MutualInformation(Settings settings) {
    super(settings);
  }

  /** Returns the estimator. Its methods are {@link Method#AUTO} and {@link Method#KNN}. */
  public static MutualInformation shannon() {
    return new MutualInformation(Settings.DEFAULT);
  }

  /** Takes the columns of these names as classes, however many values they have. */
  public MutualInformation withDiscrete(Collection<String> columns) {
    Set<String> names = Set.copyOf(columns);
    return with(s -> s.discrete = names);
  }

  /**
   * Adds {@link Estimate#pValue() a p-value} of independence, from this many seeded shuffles; 0 for
   * none.
   */
  public MutualInformation withPermutations(int count) {
    require(
        count >= 0 && count <= MAX_PERMUTATIONS,
        "the number of permutations must be from 0 to " + MAX_PERMUTATIONS,
        count);
    return with(s -> s.permutations = count);
  }

  /** Estimates I(X; Y) from {@code sample[row][column]}. Columns are named x1, x2, y1 and so on. */
  public Estimate estimate(double[][] x, double[][] y) {
    return estimate(Sample.ofRows(x, "x"), Sample.ofRows(y, "y"));
  }

  /** Estimates I(X; Y | Z) from {@code sample[row][column]}. */
  public Estimate estimate(double[][] x, double[][] y, double[][] z) {
    return estimate(Sample.ofRows(x, "x"), Sample.ofRows(y, "y"), Sample.ofRows(z, "z"));
  }

  /**
   * Estimates I(X; Y).
   *
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public Estimate estimate(Sample x, Sample y) {
    return InformationProblem.estimate(List.of(x, y), settings);
  }

  /** Estimates I(X; Y | Z), as {@link #estimate(Sample, Sample)} does without Z. */
  public Estimate estimate(Sample x, Sample y, Sample z) {
    return InformationProblem.estimate(List.of(x, y, z), settings);
  }

  @Override
  MutualInformation copy(Settings changed) {
    return new MutualInformation(changed);
  }
}
