package org.ensent.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.CubeMap;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;
import org.ensent.tables.Family;
import org.ensent.tables.WeightSource;

/**
 * The weighted ensemble of plug-in estimates, after Sricharan, Wei and Hero (2013). Unless their
 * support is given, the rows are first mapped to the unit cube. Immutable and thread-safe.
 *
 * <pre>{@code
 * EnsembleEstimate entropy = KernelEnsemble.of(WeightTables.bundled()).estimate(rows);
 * }</pre>
 *
 * <p>Intervals that allow for bias, and rows that depend on each other, need the artifact {@code
 * ensent-measures}.
 */
public final class KernelEnsemble {
  /** The g of a functional. It is called from several threads at once. */
  @FunctionalInterface
  public interface DensityFunction {
    /**
     * Returns g(f, x), which must be finite.
     *
     * @param density a positive estimate of f(x), in the sample's units
     * @param point the row x
     * @return g
     */
    double value(double density, double[] point);
  }

  private final WeightChoice weights;
  private final boolean usesNeighbours;
  private final List<String> names;
  private final double[][] support;

  private KernelEnsemble(
      WeightChoice weights, boolean usesNeighbours, List<String> names, double[][] support) {
    this.weights = weights;
    this.usesNeighbours = usesNeighbours;
    this.names = names;
    this.support = support;
  }

  /**
   * Returns the estimator that takes the family {@link Family#KERNEL} from these tables.
   *
   * @param tables such as {@link org.ensent.tables.WeightTables#bundled()}
   * @return the estimator
   */
  public static KernelEnsemble of(WeightSource tables) {
    return new KernelEnsemble(
        new WeightChoice(
            Objects.requireNonNull(tables, "tables"), OptionalInt.empty(), OptionalDouble.empty()),
        false,
        List.of(),
        new double[0][]);
  }

  /**
   * Sets L, the number of plug-in estimates.
   *
   * @param size 50 by default, or up to 64 neighbours
   * @return the changed copy
   */
  public KernelEnsemble withEnsembleSize(int size) {
    return new KernelEnsemble(
        new WeightChoice(weights.tables(), OptionalInt.of(size), weights.normBound()),
        usesNeighbours,
        names,
        support);
  }

  /**
   * Sets η, which bounds the squared norm of the weights.
   *
   * @param bound 3 by default
   * @return the changed copy
   */
  public KernelEnsemble withNormBound(double bound) {
    return new KernelEnsemble(
        new WeightChoice(weights.tables(), weights.ensembleSize(), OptionalDouble.of(bound)),
        usesNeighbours,
        names,
        support);
  }

  /**
   * Takes nearest neighbours in place of kernels, with the family {@link Family#KNN}.
   *
   * @return the changed copy
   */
  public KernelEnsemble withNeighbours() {
    return new KernelEnsemble(weights, true, names, support);
  }

  /**
   * Sets the box on which the density stays away from 0. The rows are then used as they are.
   *
   * @param lower a bound for each column
   * @param upper likewise
   * @return the changed copy
   */
  public KernelEnsemble withSupport(double[] lower, double[] upper) {
    return new KernelEnsemble(
        weights, usesNeighbours, names, new double[][] {lower.clone(), upper.clone()});
  }

  /**
   * Names the columns for messages, which otherwise count them from 0.
   *
   * @param names one for each column
   * @return the changed copy
   */
  public KernelEnsemble withColumnNames(List<String> names) {
    return new KernelEnsemble(weights, usesNeighbours, List.copyOf(names), support);
  }

  /**
   * Estimates Shannon's entropy, −∫f ln f.
   *
   * @param rows at least 20 independent rows of finite numbers
   * @return the estimate, in nats
   * @throws IllegalArgumentException if the rows are not as described, or have no density
   */
  public EnsembleEstimate estimate(double[][] rows) {
    Cube cube = CheckedRows.cube(rows, names, support);
    return result(integrate(cube, Integrand.SHANNON), 1, cube.logUnitVolume());
  }

  /**
   * Estimates ∫ g(f(x), x) f(x) dx.
   *
   * @param g the function
   * @param rows as for {@link #estimate(double[][])}
   * @return the estimate
   */
  public EnsembleEstimate estimate(DensityFunction g, double[][] rows) {
    Cube cube = CheckedRows.cube(rows, names, support);
    return result(integrate(cube, Integrand.ofCaller(g::value, cube)), 1, 0);
  }

  /**
   * Returns the value of {@link #estimate(double[][])} alone.
   *
   * @param rows as for {@link #estimate(double[][])}
   * @return the entropy in nats
   */
  public double entropy(double[][] rows) {
    return estimate(rows).value();
  }

  /**
   * Returns the value of {@link #estimate(DensityFunction, double[][])} alone.
   *
   * @param g the function
   * @param rows as for {@link #estimate(double[][])}
   * @return the mean of g
   */
  public double mean(DensityFunction g, double[][] rows) {
    return estimate(g, rows).value();
  }

  /**
   * Estimates Rényi's entropy, ln(∫f^α)/(1 − α).
   *
   * @param alpha the order, above 0
   * @param rows as for {@link #estimate(double[][])}
   * @return the estimate, in nats
   */
  public EnsembleEstimate renyi(double alpha, double[][] rows) {
    CheckedRows.require(alpha > 0 && Double.isFinite(alpha), "alpha must be above 0");
    if (alpha == 1) {
      return estimate(rows);
    }
    Cube cube = CheckedRows.cube(rows, names, support);
    Pass pass = power(cube, 1 - alpha);
    EnsembleEstimate integral = result(pass, Math.exp((1 - alpha) * cube.logUnitVolume()), 0);
    return new EnsembleEstimate(
        Math.log(pass.value()) / (1 - alpha) + cube.logUnitVolume(),
        pass.standardError() / pass.value() / Math.abs(1 - alpha),
        integral.nodes(),
        integral.plugins(),
        integral.weights());
  }

  /**
   * Estimates the Panter–Dite factor n^(−2/d) ∫f^(d/(d+2)).
   *
   * @param levels n, the number of levels of the quantizer
   * @param rows as for {@link #estimate(double[][])}
   * @return the estimate
   */
  public EnsembleEstimate panterDite(long levels, double[][] rows) {
    CheckedRows.require(levels > 0, "a quantizer needs at least one level");
    Cube cube = CheckedRows.cube(rows, names, support);
    double exponent = 2.0 / (cube.dimension() + 2);
    return result(
        power(cube, exponent),
        Math.exp(
            exponent * cube.logUnitVolume() - 2 * Math.log((double) levels) / cube.dimension()),
        0);
  }

  private Pass power(Cube cube, double exponent) {
    Pass pass = integrate(cube, new Integrand.Power(exponent));
    CheckedRows.require(
        pass.value() > 0,
        "the negative weights outweigh these few rows; use more rows, or a smaller eta");
    return pass;
  }

  private Pass integrate(Cube cube, Integrand integrand) {
    Job job = new Job(Workers.of(Runtime.getRuntime().availableProcessors()), row -> true);
    Ensemble ensemble =
        usesNeighbours
            ? weights.neighbours(cube.dimension(), cube.rows(), integrand.exponent())
            : weights.kernels(Family.KERNEL, cube.dimension(), cube.rows());
    return Pass.over(
        usesNeighbours
            ? CubeMap.neighbours(cube, ensemble, integrand, job)
            : CubeMap.kernels(cube, ensemble, integrand, job),
        job);
  }

  private static EnsembleEstimate result(Pass pass, double factor, double offset) {
    return new EnsembleEstimate(
        factor * pass.value() + offset,
        factor * pass.standardError(),
        Arrays.stream(pass.ensemble().nodes()).boxed().toList(),
        Arrays.stream(pass.sums().means()).mapToObj(plugin -> factor * plugin + offset).toList(),
        Arrays.stream(pass.ensemble().weights()).boxed().toList());
  }
}
