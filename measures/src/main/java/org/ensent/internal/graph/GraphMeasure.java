package org.ensent.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.check.GapCodes;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Finding;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Side;
import org.ensent.internal.inference.Information;
import org.ensent.internal.inference.InformationPairs;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Setting;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * Finds the direct links among columns, and estimates what each carries given the other parents of
 * its end.
 */
public record GraphMeasure(Information measure, Options options) {
  private static final double SEARCH_DONE = 0.3;

  /** Between two columns, by their positions. */
  public record Link(int from, int to, boolean isDirected, int sign, Outcome outcome) {}

  private record Arc(int from, int to, TermTest test) {}

  /** NaN marks a gap. The links come with the strongest first. */
  public List<Link> links(Columns table, Constraints known) {
    Workers workers = options.workers().quiet();
    int count = table.dimension();
    List<Finding> codes = new ArrayList<>();
    Columns columns =
        options.preparation().keepsCodes()
            ? table
            : new Columns(
                table.names(),
                IntStream.range(0, count)
                    .mapToObj(j -> GapCodes.asGaps(table.names().get(j), table.values()[j], codes))
                    .toArray(double[][]::new));
    double complete =
        IntStream.range(0, count)
                .mapToDouble(j -> completeIn(columns, List.of(j)).length)
                .min()
                .orElseThrow()
            / table.rows();
    for (int j = 0; j < count; j++) {
      if (completeIn(columns, List.of(j)).length < RankedSample.MIN_ROWS) {
        throw new Refusal(
            "column '"
                + table.names().get(j)
                + "' has fewer than "
                + RankedSample.MIN_ROWS
                + " values; leave it out, or use more rows");
      }
    }
    Rows rows =
        RankedSample.of(
                table.names(),
                columns.withGapsAsValues(columns).ranked(workers),
                options.preparation().keepingCodes().keepingRows())
            .rows();
    IntPredicate isClass = j -> measure.kinds().discrete().contains(table.names().get(j));
    Regressors regressors =
        new Regressors(Vectors.select(columns.values(), rows.source()), isClass, workers);
    // Gaps and dependence make the rows worth fewer. One nearly empty column must not blind the
    // search.
    double worth =
        Math.max(
            RankedSample.MIN_ROWS, rows.count() * Math.max(0.5, complete) / rows.window().memory());
    List<List<Integer>> terms =
        new OrderSearch(regressors, known, worth, workers)
            .parents(known.order(), options.seed(), options.workers().part(0, SEARCH_DONE));
    double pairs = count * (count - 1) / 2.0;
    List<Arc> arcs =
        workers
            .map(
                count,
                child ->
                    confirmed(
                        child,
                        terms.get(child),
                        regressors,
                        known,
                        rows.window(),
                        worth,
                        (1 - options.get(Setting.CONFIDENCE)) / pairs))
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Set<Integer>> parents =
        IntStream.range(0, count)
            .mapToObj(
                child ->
                    arcs.stream()
                        .filter(arc -> arc.to == child)
                        .map(Arc::from)
                        .collect(Collectors.toSet()))
            .toList();
    Directions directions = new Directions(parents, known);
    return InformationPairs.each(
            arcs.size(),
            options.part(SEARCH_DONE, 1),
            (i, own) -> {
              Arc arc = arcs.get(i);
              Outcome outcome =
                  estimate(
                          columns,
                          arc,
                          parents.get(arc.to).stream()
                              .filter(other -> other != arc.from)
                              .sorted()
                              .toList(),
                          own)
                      .withPValue(
                          Math.max(Double.MIN_NORMAL, Math.min(1, pairs * arc.test.pValue())));
              for (Finding code : codes) {
                outcome =
                    code instanceof Finding.GapCode found
                            && outcome.rows().columns().contains(found.column())
                        ? outcome.withFinding(code)
                        : outcome;
              }
              return new Link(
                  arc.from,
                  arc.to,
                  directions.isFixed(arc.from, arc.to),
                  isClass.test(arc.from) || isClass.test(arc.to) ? 0 : arc.test.sign(),
                  outcome);
            })
        .stream()
        .sorted(Comparator.comparingDouble(link -> -link.outcome.fit().value()))
        .toList();
  }

  /** Drops the least convincing term, until all that are left pass the level. */
  private static List<Arc> confirmed(
      int child,
      List<Integer> found,
      Regressors regressors,
      Constraints known,
      Window window,
      double rows,
      double level) {
    List<Regressors.Term> all = regressors.terms();
    Map<Integer, TermTest> tests = new TreeMap<>();
    for (int term : found) {
      List<Integer> others = found.stream().filter(other -> other != term).toList();
      TermTest test =
          TermTest.of(
              all.get(child), all.get(term), others.stream().map(all::get).toList(), window);
      tests.put(
          term,
          regressors
              .counted(child, found)
              .map(
                  with ->
                      test.orByCounts(with, regressors.counted(child, others).orElseThrow(), rows))
              .orElse(test));
    }
    Optional<Integer> weakest =
        found.stream()
            .filter(term -> !known.requires(term, child))
            .max(
                Comparator.comparingDouble(
                    term -> Objects.requireNonNull(tests.get(term)).pValue()));
    if (weakest.isPresent() && Objects.requireNonNull(tests.get(weakest.get())).pValue() > level) {
      return confirmed(
          child,
          found.stream().filter(term -> !term.equals(weakest.get())).toList(),
          regressors,
          known,
          window,
          rows,
          level);
    }
    // A column's own term comes before any product, and so gives the sign.
    Map<Integer, Arc> arcs = new TreeMap<>();
    tests.forEach(
        (term, test) ->
            all.get(term)
                .columns()
                .forEach(
                    from ->
                        arcs.putIfAbsent(
                            from,
                            new Arc(
                                from,
                                child,
                                term < regressors.columns()
                                    ? test
                                    : new TermTest(test.pValue(), 0)))));
    return List.copyOf(arcs.values());
  }

  private Outcome estimate(Columns columns, Arc arc, List<Integer> others, Options own) {
    int[] rows =
        completeIn(columns, Stream.concat(Stream.of(arc.from, arc.to), others.stream()).toList());
    Function<List<Integer>, Side> side =
        some -> Side.of(columns.only(some).select(rows), own.workers());
    Outcome outcome =
        measure.estimate(
            side.apply(List.of(arc.from)),
            side.apply(List.of(arc.to)),
            side.apply(others),
            own.onRows(rows).withoutDrift());
    return rows.length == columns.rows() ? outcome : outcome.among(rows, columns.rows());
  }

  private static int[] completeIn(Columns columns, List<Integer> some) {
    return IntStream.range(0, columns.rows())
        .filter(row -> some.stream().noneMatch(j -> Double.isNaN(columns.values()[j][row])))
        .toArray();
  }
}
