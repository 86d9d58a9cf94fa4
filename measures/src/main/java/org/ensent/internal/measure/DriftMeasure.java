package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Unit;
import org.ensent.internal.check.Memory;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Side;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.pairs.ReadyTable;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Range;
import org.ensent.internal.run.Significance;
import org.ensent.internal.selection.GappyColumns;
import org.ensent.internal.selection.InformationPairs;
import org.ensent.internal.selection.Relations;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** A divergence of a batch from a reference, with its test, and the columns in order of blame. */
public record DriftMeasure(DivergenceMeasure measure, ColumnKinds kinds, int permutations) {
  /** What a column adds is estimated among this many suspects, and on this many rows a side. */
  private static final int MOST_SUSPECTS = 5;

  private static final int MOST_ROWS = 4000;

  /** From this p-value on, a cheap look stands as the answer. */
  private static final double UNREMARKABLE = 0.05;

  /** More rows of a reference would lower the noise by under a twentieth. */
  private static final int REFERENCE_ROWS_PER_ROW = 10;

  private static final int FEWEST_REFERENCE_ROWS = 1000;

  /** A larger batch can show a change that is too fine for few learners. */
  private static final int SMALL_BATCH = 500;

  private static final double TABLE_DONE = 0.4;
  private static final double COLUMNS_DONE = 0.7;

  /**
   * One column's part in the drift.
   *
   * @param added the divergence of the suspects, less that of the others; empty if it is no suspect
   * @param partner another column, if this one is to blame for a change in their relation
   */
  public record Blame(
      int column, Outcome alone, OptionalDouble added, OptionalInt partner, double score) {}

  /** The columns come with the highest score first. */
  public record Verdict(Outcome table, List<Blame> columns) {}

  /** The verdict is on the target's relation to the other columns, if there is a target. */
  public Verdict of(Columns batch, Columns ofReference, Optional<String> target, Options options) {
    Columns reference = ofReference.inOrderOf(batch);
    Options first = options.part(0, TABLE_DONE);
    Outcome table =
        target.isPresent()
            ? ofTarget(batch.above(reference), batch.rows(), target.get(), first)
            : ofTable(batch, reference, first);
    IntFunction<Optional<Outcome>> unchanged = unchanged(batch, reference, options);
    List<Outcome> alone =
        InformationPairs.each(
            batch.dimension(),
            options.part(TABLE_DONE, COLUMNS_DONE),
            (j, own) ->
                unchanged
                    .apply(j)
                    .orElseGet(
                        () ->
                            estimate(
                                batch.only(List.of(j)),
                                reference.only(List.of(j)),
                                own.with(Setting.ONE_OF_MANY, true))));
    return new Verdict(table, blame(batch, reference, alone, options.part(COLUMNS_DONE, 1)));
  }

  /**
   * Most batches are small and unchanged, and a part of the reference shows that with few learners.
   */
  private Outcome ofTable(Columns batch, Columns reference, Options options) {
    int enough = Math.max(FEWEST_REFERENCE_ROWS, REFERENCE_ROWS_PER_ROW * batch.rows());
    if (batch.rows() <= SMALL_BATCH
        && permutations > 0
        && ReadyTable.suits(batch.rows(), options)) {
      Outcome first =
          estimate(
              batch,
              reference.select(Shuffles.spread(reference.rows(), enough)),
              options.with(Setting.ONE_OF_MANY, true).with(Setting.HURRIED, true).part(0, 0));
      if (showsNothing(first)) {
        return first;
      }
    }
    return estimate(batch, reference, options);
  }

  private static boolean showsNothing(Outcome found) {
    return found.pValue().orElse(0) > UNREMARKABLE;
  }

  /**
   * The divergence of each column in which the cheap estimates find no change. Near P = Q, it is a
   * multiple of what the column tells of a row's sample.
   */
  private IntFunction<Optional<Outcome>> unchanged(
      Columns batch, Columns reference, Options options) {
    if (permutations == 0 || !ReadyTable.suits(batch.rows(), options)) {
      return column -> Optional.empty();
    }
    Columns both = batch.above(reference);
    ReadyTable table =
        new ReadyTable(
            new GappyColumns(both.beside(labels(batch.rows(), both.rows())), options),
            kinds,
            options.with(Setting.UNIT, Unit.NATS).with(Setting.PERMUTATIONS, permutations));
    double scale =
        measure.contrast().slope() * both.rows() / batch.rows() * both.rows() / reference.rows();
    return column ->
        table
            .of(column, both.dimension())
            .filter(DriftMeasure::showsNothing)
            .map(
                found ->
                    Estimation.run(
                            measure.quantity(),
                            new Rows(
                                List.of(batch.names().get(column)),
                                IntStream.range(0, batch.rows()).toArray(),
                                batch.rows(),
                                Window.NONE),
                            List.of(),
                            (rows, job) ->
                                measure.finish().apply(found.fit().evenOn(rows).times(scale)),
                            options.withoutDrift().withWorkers(Workers.of(1)))
                        .tested(
                            Significance.of(found.pValue().orElseThrow()),
                            options.get(Setting.CONFIDENCE)));
  }

  private static Columns labels(int batchRows, int rows) {
    double[] labels = new double[rows];
    Arrays.fill(labels, 0, batchRows, 1);
    return new Columns(List.of(""), new double[][] {labels});
  }

  /** A divergence does not mind ties, so they go unsaid. */
  private Outcome estimate(Columns batch, Columns reference, Options options) {
    Outcome found = measure.estimate(batch, reference, kinds, permutations, options);
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : found.findings()) {
      if (!(finding instanceof Finding.In in)) {
        findings.add(finding);
      } else if (!(in.finding() instanceof Finding.Rounded)) {
        findings.add(
            new Finding.In(in.sample().equals("P") ? "the batch" : "the reference", in.finding()));
      }
    }
    return found.withFindings(findings);
  }

  private List<Blame> blame(
      Columns batch, Columns reference, List<Outcome> alone, Options options) {
    int count = batch.dimension();
    Relations relations =
        Relations.between(
            batch,
            reference,
            alone.stream().mapToDouble(own -> own.rows().window().memory()).max().orElseThrow(),
            options.workers().quiet());
    // A test sees a weak change better than an estimate does. In nats, −ln p is about the rows
    // times the change.
    double perSurprise = options.perNat() * (1.0 / batch.rows() + 1.0 / reference.rows()) / 4;
    double[] evidence =
        IntStream.range(0, count)
            .mapToDouble(
                j ->
                    perSurprise
                        * (relations.surprises()[j]
                            + Math.max(0, -Math.log(count * alone.get(j).pValue().orElse(1)))))
            .toArray();
    List<Integer> suspects =
        IntStream.range(0, count)
            .filter(j -> evidence[j] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -evidence[j]))
            .flatMap(j -> Stream.of(j, relations.partners()[j]))
            .filter(j -> j >= 0)
            .distinct()
            .limit(MOST_SUSPECTS)
            .toList();
    Map<Integer, Double> added = added(batch, reference, suspects, alone, options);
    double[] scores =
        IntStream.range(0, count)
            .mapToDouble(
                j -> {
                  Outcome own = alone.get(j);
                  return evidence[j]
                      + own.interval().lower()
                      + added.getOrDefault(j, 0.0)
                      + perSurprise * (1 - own.pValue().orElse(1));
                })
            .toArray();
    double clear = -Math.log(1 - options.get(Setting.CONFIDENCE));
    return IntStream.range(0, count)
        .mapToObj(
            j -> {
              int partner = relations.partners()[j];
              boolean breaks = relations.surprises()[j] > clear && scores[j] > scores[partner];
              return new Blame(
                  j,
                  alone.get(j),
                  added.containsKey(j) ? OptionalDouble.of(added.get(j)) : OptionalDouble.empty(),
                  breaks ? OptionalInt.of(partner) : OptionalInt.empty(),
                  scores[j]);
            })
        .sorted(Comparator.comparingDouble(each -> -each.score))
        .toList();
  }

  private Map<Integer, Double> added(
      Columns batch,
      Columns reference,
      List<Integer> suspects,
      List<Outcome> alone,
      Options options) {
    if (suspects.size() < 2) {
      return suspects.stream().collect(Collectors.toMap(j -> j, j -> alone.get(j).fit().value()));
    }
    int most = options.preparation().clusters().length > 0 ? Integer.MAX_VALUE : MOST_ROWS;
    Columns p = batch.select(Shuffles.spread(batch.rows(), most));
    Columns q = reference.select(Shuffles.spread(reference.rows(), most));
    // The last estimate leaves none out.
    List<Double> without =
        InformationPairs.each(
            suspects.size() + 1,
            options.with(Setting.ONE_OF_MANY, true),
            (i, own) -> {
              List<Integer> kept =
                  IntStream.range(0, suspects.size())
                      .filter(k -> k != i)
                      .mapToObj(suspects::get)
                      .toList();
              return measure.estimate(p.only(kept), q.only(kept), kinds, 0, own).fit().value();
            });
    return IntStream.range(0, suspects.size())
        .boxed()
        .collect(
            Collectors.toMap(
                suspects::get, i -> Math.max(0, without.get(suspects.size()) - without.get(i))));
  }

  /**
   * What the target says of a row's sample, given the other columns. For samples of one size that
   * is the Jensen–Shannon divergence that it adds, and others are scaled to the same range.
   */
  private Outcome ofTarget(Columns both, int batchRows, String target, Options options) {
    int position = both.names().indexOf(target);
    if (position < 0 || both.dimension() < 2) {
      throw new Refusal(
          "the target '"
              + target
              + "' must be one of at least two columns, and these are "
              + both.names());
    }
    Side all = Side.of(both, options.workers().quiet());
    Side others =
        IntStream.range(0, all.size())
            .filter(j -> j != position)
            .mapToObj(all::column)
            .reduce(Side.NONE, Side::and);
    int memory =
        options.preparation().timeSeries()
            ? Memory.of(all.names(), all.columns(), options.preparation().window()).blockLength()
            : 1;
    Outcome found =
        new InformationMeasure(kinds, permutations)
            .estimate(
                all.column(position),
                Side.of(labels(batchRows, both.rows()), options.workers().quiet()),
                others,
                options.with(options.preparation().pooled(batchRows, both.rows(), memory)));
    double share = (double) batchRows / both.rows();
    double scale = -Math.log(2) / (share * Math.log(share) + (1 - share) * Math.log(1 - share));
    Rows rows = found.rows();
    return new Outcome(
        new Measurement.Quantity("conditional-jensen-shannon", List.of(), true, 0, Math.log(2)),
        new Rows(both.names(), rows.source(), rows.given(), rows.window()),
        found.fit().times(scale),
        new Range(
            scale * found.interval().lower(),
            Math.min(
                scale * found.interval().upper(),
                Math.max(scale * found.fit().value(), Math.log(2) * options.perNat()))),
        found.drift().stream().map(step -> step.times(scale)).toList(),
        // The label of the sample is a class, and is in order.
        found.findings().stream()
            .filter(finding -> !finding.isOfTime() && !(finding instanceof Finding.Discrete))
            .toList(),
        found.pValue(),
        Optional.empty(),
        Optional.empty());
  }
}
