package org.ensent.internal.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.GappyColumns;
import org.ensent.internal.selection.Information;
import org.ensent.internal.selection.InformationPairs;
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

  /** The links come with the strongest first. */
  public List<Link> links(GappyColumns table, Constraints known) {
    List<Arc> arcs = search(table, known);
    List<Set<Integer>> parents =
        IntStream.range(0, table.all().dimension())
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
            options.part(SEARCH_DONE, 1).withoutDrift().with(Setting.HURRIED, true),
            (i, own) -> {
              Arc arc = arcs.get(i);
              return new Link(
                  arc.from,
                  arc.to,
                  directions.isFixed(arc.from, arc.to),
                  isClass(table, arc.from) || isClass(table, arc.to) ? 0 : arc.test.sign(),
                  estimate(table, arc, parents.get(arc.to), own));
            })
        .stream()
        .sorted(Comparator.comparingDouble(link -> -link.outcome.fit().value()))
        .toList();
  }

  private boolean isClass(GappyColumns table, int column) {
    return measure.kinds().discrete().contains(table.all().names().get(column));
  }

  private static double pairs(GappyColumns table) {
    return table.all().dimension() * (table.all().dimension() - 1) / 2.0;
  }

  private List<Arc> search(GappyColumns table, Constraints known) {
    Workers workers = options.workers().quiet();
    Columns columns = table.all();
    // One nearly empty column must not blind the search.
    double complete = Math.max(0.5, (double) fewestValues(table) / columns.rows());
    Rows rows =
        RankedSample.of(
                columns.names(),
                columns.withGapsAsValues(columns).ranked(workers),
                options.preparation().keepingCodes().keepingRows())
            .rows();
    Regressors regressors =
        new Regressors(
            Vectors.select(columns.values(), rows.source()), j -> isClass(table, j), workers);
    // Gaps and dependence make the rows worth fewer.
    double worth =
        Math.max(RankedSample.MIN_ROWS, rows.count() * complete / rows.window().memory());
    List<List<Integer>> terms =
        new OrderSearch(regressors, known, worth, workers)
            .parents(known.order(), options.seed(), options.workers().part(0, SEARCH_DONE));
    double level = (1 - options.get(Setting.CONFIDENCE)) / pairs(table);
    return workers
        .map(
            columns.dimension(),
            child ->
                confirmed(child, terms.get(child), regressors, known, rows.window(), worth, level))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static int fewestValues(GappyColumns table) {
    int fewest = Integer.MAX_VALUE;
    for (int j = 0; j < table.all().dimension(); j++) {
      fewest = Math.min(fewest, table.completeIn(List.of(j)).length);
      if (fewest < RankedSample.MIN_ROWS) {
        throw new Refusal(
            "column '%s' has fewer than %s values; leave it out, or use more rows"
                .formatted(table.all().names().get(j), RankedSample.MIN_ROWS));
      }
    }
    return fewest;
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

  private Outcome estimate(GappyColumns table, Arc arc, Set<Integer> parents, Options own) {
    List<Integer> others = parents.stream().filter(other -> other != arc.from).sorted().toList();
    return table
        .estimate(
            Stream.concat(Stream.of(arc.from, arc.to), others.stream()).toList(),
            Integer.MAX_VALUE,
            rows ->
                measure.estimate(
                    table.side(List.of(arc.from), rows, own),
                    table.side(List.of(arc.to), rows, own),
                    table.side(others, rows, own),
                    own.onRows(rows)))
        .withPValue(Math.max(Double.MIN_NORMAL, Math.min(1, pairs(table) * arc.test.pValue())));
  }
}
