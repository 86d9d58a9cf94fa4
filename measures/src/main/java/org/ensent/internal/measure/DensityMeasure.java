package org.ensent.internal.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Function;
import org.ensent.Method;
import org.ensent.internal.data.Box;
import org.ensent.internal.data.Columns;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.prepare.PreparedSample;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Refusal;

/** A functional of one density: what to integrate, and how to bring it to the caller's units. */
public abstract class DensityMeasure implements Serializable {
  private static final long serialVersionUID = 1;

  DensityMeasure() {}

  abstract Measurement.Quantity quantity(int dimension);

  abstract Fit fit(Cube cube, DensityMethod method, Job job);

  public Contract contract() {
    return Contract.DENSITY;
  }

  Method resolve(Method asked) {
    return asked;
  }

  public final Outcome estimate(Columns sample, Box support, Options options) {
    contract().require(options.method());
    PreparedSample prepared = PreparedSample.of(sample, support, options.preparation());
    if (contract() == Contract.CALLERS && prepared.logWidths().length > 0) {
      throw new Refusal(
          "a column is one exact value in many rows, and g needs a density there; leave out those"
              + " rows, or that column");
    }
    DensityMethod method = DensityMethod.of(resolve(options.method()), prepared, options);
    return Estimation.run(
        quantity(sample.dimension()),
        prepared.rows(),
        prepared.findings(),
        measurement(prepared, method).withDriftOf(measurement(prepared, method.forDrift())),
        options);
  }

  private Measurement measurement(PreparedSample prepared, DensityMethod method) {
    DensityMethod closing =
        prepared.logWidths().length == 0
            ? method
            : (cube, integrand, job) ->
                closed(method.integrate(cube, integrand, job), integrand, prepared.logWidths());
    return (rows, job) -> fit(new Cube(prepared.columns(), rows), closing, job);
  }

  /** At a point mass, f is the density of its opened interval times that interval's width. */
  private static Fit closed(Fit opened, Integrand integrand, double[] logWidths) {
    double[] local = opened.local().clone();
    Arrays.setAll(
        local,
        row ->
            integrand.equals(Integrand.SHANNON)
                ? local[row] - logWidths[row]
                : local[row] * Math.exp(-integrand.exponent() * logWidths[row]));
    Moments rows = Moments.of(local);
    double added = rows.variance() - Moments.of(opened.local()).variance();
    double[] plugins = opened.plugins().clone();
    Vectors.shift(plugins, rows.mean() - opened.value());
    return new Fit(
        rows.mean(),
        Math.sqrt(Math.pow(opened.standardError(), 2) + Math.max(0, added) / rows.count()),
        opened.bias(),
        local,
        opened.ensemble(),
        plugins,
        opened.route(),
        opened.basis().map(basis -> closed(basis, integrand, logWidths)));
  }

  /** From an integral that is taken elsewhere, in the units of a cube. */
  public final Fit from(Cube cube, Function<Integrand, Fit> integral, Job job) {
    return fit(cube, (same, integrand, part) -> integral.apply(integrand), job);
  }
}
