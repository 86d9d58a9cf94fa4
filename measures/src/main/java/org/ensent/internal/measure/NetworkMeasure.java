package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Method;
import org.ensent.internal.data.Lag;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.graph.Sign;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.network.Link;
import org.ensent.internal.network.SourceSearch;
import org.ensent.internal.network.Stationary;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Range;
import org.ensent.internal.selection.InformationPairs;
import org.ensent.internal.selection.Pasts;
import org.ensent.internal.series.Series;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Refusal;

/** The links among some series, each with its transfer entropy given its target's other sources. */
public record NetworkMeasure(Series series, int columns, Pasts pasts) {
  /** The share of the work that the search takes. */
  private static final double SEARCH_DONE = 0.5;

  /** One pair of series, and its estimate. */
  public record Measured(Link link, boolean isLinked, int sign, Outcome outcome) {}

  /** The findings are those that concern the whole graph. */
  public record Graph(List<Measured> pairs, List<Finding> findings) {}

  /** Lagged links by target and then by source, and then any within one step. */
  public Graph graph(double level, Options options) {
    Contract.TRANSFER.require(options.method());
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException(
          "the level must lie between 0 and 1, such as 0.05, not " + level);
    } else if (columns < 2) {
      throw new Refusal("a network needs at least two series; give more columns");
    }
    // The clock and the column of subjects are no series, so they get no links.
    Set<Integer> drivers =
        Stream.concat(
                positions(options.get(Setting.DRIVERS)).stream(),
                IntStream.range(0, columns).filter(series::ordersRows).boxed())
            .collect(Collectors.toSet());
    List<Integer> named = positions(options.get(Setting.TARGETS));
    List<Integer> targets =
        IntStream.range(0, columns)
            .filter(column -> named.isEmpty() ? !drivers.contains(column) : named.contains(column))
            .boxed()
            .toList();
    if (columns - drivers.size() < 2 || !Collections.disjoint(targets, drivers)) {
      throw new Refusal(
          "a given series is neither a source nor a target, and a network needs two others; give"
              + " fewer");
    }
    Stationary steady = options.isPlain() ? Stationary.none(series) : Stationary.of(series);
    SourceSearch search =
        new SourceSearch(
            steady,
            columns,
            targets,
            drivers,
            pasts.under(options),
            options.workers().part(0, 0.8 * SEARCH_DONE));
    List<Link> links =
        Stream.concat(
                search.lagged(options.workers().part(0.8 * SEARCH_DONE, SEARCH_DONE)).stream()
                    .filter(link -> link.pValue() <= level || options.get(Setting.ALL_PAIRS)),
                search.instant(level).stream())
            .toList();
    Series stationary = steady.rest();
    List<Finding> findings = findings(search, steady);
    return new Graph(
        InformationPairs.each(
            links.size(),
            options.part(SEARCH_DONE, 1),
            (index, own) -> {
              Link link = links.get(index);
              boolean isLinked = link.pValue() <= level;
              return new Measured(
                  link,
                  isLinked,
                  isLinked ? sign(link, stationary) : 0,
                  described(
                      link,
                      isLinked ? estimate(link, stationary, own) : rough(link, stationary, own),
                      findings));
            }),
        findings);
  }

  private List<Integer> positions(List<String> names) {
    return names.stream()
        .map(
            name ->
                IntStream.range(0, columns)
                    .filter(column -> series.name(column).equals(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "no series is named '"
                                    + name
                                    + "'; name one of the network's columns")))
        .toList();
  }

  private static List<Finding> findings(SourceSearch search, Stationary steady) {
    List<Finding> findings = new ArrayList<>(steady.rest().findings());
    findings.addAll(steady.findings());
    BiConsumer<List<String>, Function<List<String>, Finding>> add =
        (names, finding) -> {
          if (!names.isEmpty()) {
            findings.add(finding.apply(names));
          }
        };

    add.accept(search.angles(), Finding.Angles::new);
    add.accept(search.movingTogether(), Finding.MovingTogether::new);
    return findings;
  }

  /**
   * Where a source only adds to the target, two columns hold its information, and need no learner.
   */
  private static Outcome estimate(Link link, Series series, Options options) {
    boolean isInstant = Lag.deepest(link.lags().source()) == 0;
    if (link.effect().isEmpty() || (options.method() != Method.AUTO && !isInstant)) {
      return TransferMeasure.at(series, List.of(new Lag(link.target(), 0)), link.lags(), options);
    }
    double[][] effect = link.effect().orElseThrow();
    Rows all = series.rows(0, List.of());
    Rows rows =
        all.inOrder(
            Arrays.stream(all.source())
                .filter(time -> !Double.isNaN(effect[0][time] + effect[1][time]))
                .toArray());
    List<List<Variable>> sides =
        IntStream.range(0, 2)
            .mapToObj(
                j ->
                    List.of(
                        Variable.scores(
                            Vectors.select(effect[j], rows.source()), options.seed() + j)))
            .toList();
    Variables pair = new Variables(sides.get(0), sides.get(1), List.of());
    Measurement plain = InformationMeasure.measurement(pair, pair, rows.window(), options);
    return Estimation.run(
        Measurement.Quantity.information(
            isInstant ? "conditional-mutual-information" : TransferMeasure.name(link.lags())),
        rows,
        List.of(),
        plain.then(fit -> fit.bias().isAllowedFor() ? withAdditiveBias(fit) : fit),
        options.withoutDrift());
  }

  private static Fit withAdditiveBias(Fit fit) {
    double size = Calibration.ofInformation().allowance("additiveLink", Math.abs(fit.value()));
    return fit.withBias(fit.bias().plus(Bias.lopsided(size, size)))
        .withRoute("regression and " + fit.route());
  }

  /**
   * A full estimate for each of the many pairs without a link would cost far more than the search.
   */
  private static Outcome rough(Link link, Series series, Options options) {
    Rows rows = series.rows(0, List.of());
    double error = Math.sqrt((2 * link.gain() + 1.0 / rows.count()) / rows.count());
    Fit fit =
        new Fit(
            link.gain(),
            error,
            Vectors.filled(rows.count(), link.gain()),
            Ensemble.single(1),
            new double[] {link.gain()},
            "the test's regression");
    double perNat = options.perNat();
    return new Outcome(
        Measurement.Quantity.information(TransferMeasure.name(link.lags())),
        rows,
        fit.times(perNat),
        new Range(0, perNat * fit.upper(options.get(Setting.CONFIDENCE))),
        List.of(),
        List.of(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Its columns are a transfer's: the target, the given ones and the source. */
  private Outcome described(Link link, Outcome all, List<Finding> ofGraph) {
    Rows rows = all.rows();
    List<String> names =
        Stream.concat(link.lags().known().stream().map(Lag::column), Stream.of(link.source()))
            .distinct()
            .map(series::name)
            .toList();
    return new Outcome(
        all.quantity(),
        new Rows(names, rows.source(), rows.given(), rows.window()),
        all.fit(),
        all.interval(),
        all.drift(),
        Stream.concat(ofGraph.stream(), all.findings().stream()).distinct().toList(),
        OptionalDouble.of(link.pValue()),
        Optional.of(link.lags().soughtUpTo(pasts.reach(series))),
        all.ceiling());
  }

  /** At the link's delay, given the target's last value. Classes have no sign. */
  private static int sign(Link link, Series series) {
    if (!series.isOrdered(link.source()) || !series.isOrdered(link.target())) {
      return 0;
    }
    return Sign.of(
        Stream.of(new Lag(link.target(), 0), link.lags().source().get(0), new Lag(link.target(), 1))
            .map(
                lag -> {
                  double[] values = series.withGaps(lag.column());
                  return IntStream.range(0, values.length)
                      .mapToDouble(
                          time -> time < lag.steps() ? Double.NaN : values[time - lag.steps()])
                      .toArray();
                })
            .toList());
  }
}
