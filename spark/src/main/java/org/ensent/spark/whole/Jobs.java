package org.ensent.spark.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.DensityEstimator;
import org.ensent.Divergence;
import org.ensent.Estimate;
import org.ensent.Estimator;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.Unit;
import org.ensent.internal.data.Box;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Side;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.measure.CallersMeasure;
import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.DivergenceMeasure;
import org.ensent.internal.measure.InformationMeasure;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;

/** The measures of a whole table. The runtime checks the pilot, and models it for the default. */
public final class Jobs {
  /** For an estimate on the pilot that is made only for its checks. */
  private static final int FEW_EVALUATIONS = 100;

  private Jobs() {}

  public static WholeEstimate density(DensityEstimator<?> estimator, Source source) {
    DensityMeasure measure = (DensityMeasure) estimator.internals().measure().orElseThrow();
    if (measure instanceof CallersMeasure) {
      throw new IllegalArgumentException(
          "a caller's g needs a kernel method, which does not run on a whole table");
    }
    requireNoClasses(estimator, source);
    Box support = estimator.internals().support().apply(source.names().size());
    return run(
        estimator,
        List.of(source),
        (tables, options) -> {
          Census census = tables.get(0).shards().census();
          for (int j = 0; j < Math.min(support.lower().length, census.least().length); j++) {
            if (census.least()[j] < support.lower()[j]
                || census.greatest()[j] > support.upper()[j]) {
              throw new Refusal(
                  "column '%s' runs from %s to %s, beyond the support; widen it, or leave that side open"
                      .formatted(source.names().get(j), census.least()[j], census.greatest()[j]));
            }
          }
          return measure.estimate(tables.get(0).pilotColumns(), support, options);
        },
        (tables, neighbours) -> neighbours.density(tables.get(0), measure, support));
  }

  /** The first columns are X, the next are Y, and the rest are Z. */
  public static WholeEstimate information(
      MutualInformation estimator, Source source, int xColumns, int yColumns) {
    ColumnKinds named = estimator.internals().settings().get(Setting.KINDS);
    ColumnKinds kinds =
        new ColumnKinds(
            Stream.concat(named.discrete().stream(), source.labels().stream())
                .collect(Collectors.toSet()),
            named.continuous());
    return run(
        estimator,
        List.of(source),
        (tables, options) -> {
          Table table = tables.get(0);
          BiFunction<Integer, Integer, Side> side =
              (from, to) ->
                  new Side(table.names().subList(from, to), table.ranked().subList(from, to));
          return new InformationMeasure(
                  kinds, estimator.internals().settings().get(Setting.PERMUTATIONS))
              .estimate(
                  side.apply(0, xColumns),
                  side.apply(xColumns, xColumns + yColumns),
                  side.apply(xColumns + yColumns, table.names().size()),
                  options);
        },
        (tables, neighbours) -> neighbours.information(tables.get(0), xColumns, yColumns, kinds));
  }

  public static WholeEstimate divergence(Divergence estimator, Source p, Source q) {
    requireNoClasses(estimator, p);
    DivergenceMeasure measure = (DivergenceMeasure) estimator.internals().measure().orElseThrow();
    return run(
        estimator,
        List.of(p, q),
        (tables, options) ->
            measure.estimate(
                tables.get(0).pilotColumns(),
                new Columns(tables.get(0).names(), tables.get(1).pilot().values()),
                estimator.internals().settings().get(Setting.KINDS),
                estimator.internals().settings().get(Setting.PERMUTATIONS),
                options),
        (tables, neighbours) -> neighbours.divergence(tables.get(0), tables.get(1), measure));
  }

  private static void requireNoClasses(Estimator<?> estimator, Source source) {
    for (String name : source.names()) {
      if (source.labels().contains(name)
          || estimator.internals().settings().get(Setting.KINDS).discrete().contains(name)) {
        throw new IllegalArgumentException(
            "column '"
                + name
                + "' holds classes, which on a whole table only mutual information takes; leave it"
                + " out, or group by it");
      }
    }
  }

  private static WholeEstimate run(
      Estimator<?> estimator,
      List<Source> sources,
      BiFunction<List<Table>, Options, Outcome> onPilot,
      BiFunction<List<Table>, Neighbours, Fit> onTable) {
    List<Table> tables = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    Estimate estimate =
        estimator
            .internals()
            .estimates()
            .apply(
                options -> {
                  if (options.method() != Method.AUTO && options.method() != Method.KNN) {
                    throw new IllegalArgumentException(
                        "the method for a whole table must be auto or knn, not "
                            + options.method());
                  }
                  if (options.get(Setting.TIME_SERIES)) {
                    throw new IllegalArgumentException(
                        "a time series must fit on one executor; estimate it as a group");
                  }
                  try {
                    sources.forEach(source -> tables.add(new Table(source, options)));
                    Outcome outcome =
                        outcome(
                            tables,
                            options,
                            own -> onPilot.apply(tables, own),
                            () -> onTable.apply(tables, new Neighbours(options)));
                    notes.addAll(notes(tables, outcome));
                    return outcome;
                  } finally {
                    tables.forEach(Table::close);
                  }
                });
    return new WholeEstimate(estimate, tables.stream().map(Table::rows).toList(), notes);
  }

  private static Outcome outcome(
      List<Table> tables,
      Options options,
      Function<Options, Outcome> onPilot,
      Supplier<Fit> onTable) {
    boolean auto = options.method() == Method.AUTO;
    if (auto && tables.stream().allMatch(Table::isAllPilot)) {
      return onPilot.apply(
          forPilot(
              options,
              options.method(),
              options.get(Setting.UNIT),
              options.get(Setting.MAX_EVALUATIONS)));
    }
    Table first = tables.get(0);
    Outcome pilot =
        onPilot.apply(
            forPilot(options, Method.KNN, Unit.NATS, auto ? Integer.MAX_VALUE : FEW_EVALUATIONS));
    for (Finding finding : pilot.findings()) {
      Finding own = finding instanceof Finding.In in ? in.finding() : finding;
      if (own instanceof Finding.GapCode code) {
        throw new Refusal(
            "column '%s' holds %s far from its other values, as a code for a gap does; filter those rows out, or keep them with withCodesKept(true)"
                .formatted(code.column(), code.value()));
      } else if (own instanceof Finding.PointMass mass) {
        throw new Refusal(
            "column '%s' is exactly %s in many rows, and a whole table needs a density; filter those rows out, or estimate it as a group"
                .formatted(mass.column(), mass.value()));
      }
    }
    Fit whole = onTable.get();
    // The leading bias of a neighbour estimate falls as T^(−2/d), and never faster than 1/T.
    double share =
        tables.stream()
            .mapToDouble(table -> (double) table.pilot().rows() / table.rows())
            .min()
            .orElseThrow();
    Fit fit =
        auto
            ? Blend.of(
                byKey(
                    onPilot.apply(
                        forPilot(options, options.method(), Unit.NATS, Integer.MAX_VALUE))),
                byKey(pilot),
                whole,
                Math.pow(share, Math.min(1, 2.0 / first.names().size())))
            : whole;
    List<Finding> findings = new ArrayList<>(pilot.findings());
    findings.removeIf(Finding::isOfValue);

    first.outliers().forEach(findings::add);
    int evaluated = fit.local().length;
    Outcome outcome =
        Estimation.run(
            pilot.quantity(),
            pilot.ceiling().map(ceiling -> ceiling.times(options.perNat())),
            new Rows(
                first.names(), IntStream.range(0, evaluated).toArray(), evaluated, Window.NONE),
            findings,
            (rows, job) -> fit,
            options.withoutDrift());
    return pilot.pValue().isPresent() ? outcome.withPValue(pilot.pValue().getAsDouble()) : outcome;
  }

  private static Fit byKey(Outcome outcome) {
    return outcome.fit().reordered(outcome.rows().source());
  }

  private static Options forPilot(Options options, Method method, Unit unit, int evaluations) {
    return options
        .with(options.preparation().keepingRows())
        .with(Setting.METHOD, method)
        .with(Setting.UNIT, unit)
        .with(Setting.MAX_EVALUATIONS, evaluations)
        .withoutDrift();
  }

  private static List<String> notes(List<Table> tables, Outcome outcome) {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      String prefix = tables.size() == 1 ? "" : i == 0 ? "In P: " : "In Q: ";
      tables.get(i).notes().forEach(note -> notes.add(prefix + note));
    }
    Table first = tables.get(0);
    if (outcome.rows().count() < first.rows()) {
      notes.add(
          "%s seeded rows were evaluated against all %s, and the interval allows for that."
              .formatted(outcome.rows().count(), first.rows()));
    }
    if (!first.isAllPilot()) {
      notes.add(
          "Models, tests and the checks of single columns used a pilot of "
              + first.pilot().rows()
              + " seeded rows.");
    }
    return notes;
  }
}
