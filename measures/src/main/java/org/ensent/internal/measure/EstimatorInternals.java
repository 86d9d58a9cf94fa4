package org.ensent.internal.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ensent.internal.data.Box;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Outcome;

/**
 * What Spark's jobs on a whole table need of an estimator, beyond its public face.
 *
 * @param settings the caller's options
 * @param measure the {@link DensityMeasure} or {@link DivergenceMeasure} of an estimator that has
 *     one
 * @param support the caller's bounds, for a number of columns
 * @param estimates runs a measure, and gives its public estimate or its public exception
 * @param areDependent whether the rows of some samples, which are two sides or else two tables,
 *     depend on each other
 */
public record EstimatorInternals<R, S>(
    Settings settings,
    Optional<Object> measure,
    IntFunction<Box> support,
    Function<Function<Options, Outcome>, R> estimates,
    BiPredicate<List<S>, Boolean> areDependent) {}
