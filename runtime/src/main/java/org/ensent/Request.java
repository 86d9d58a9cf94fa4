package org.ensent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.inference.InformationPairs;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.Counted;
import org.ensent.internal.prepare.Choice;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Design;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.RankedColumn;
import org.ensent.internal.prepare.Refusal;
import org.ensent.internal.prepare.Repeats;
import org.ensent.internal.prepare.Series;
import org.ensent.internal.prepare.Side;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One call of an estimator: its samples, how their rows were collected, and the contract that its
 * options are held to.
 */
final class Request {
  private static final List<String> PREFIXES = List.of("x", "y", "z");

  private final Settings settings;
  private final Contract contract;
  private final List<Sample> samples = new ArrayList<>();
  private ColumnKinds kinds;

  /** The second sample of a divergence, which has rows of its own. */
  private @Nullable Sample other;

  Request(Settings settings, Contract contract, Sample sample) {
    this.settings = settings;
    this.contract = contract;
    kinds = settings.kinds;
    samples.add(sample);
  }

  /**
   * With other columns of the same rows, if any. Numbered ones get a prefix where their names are
   * taken.
   */
  Request and(@Nullable Sample sample) {
    if (sample == null) {
      return this;
    } else if (!sample.isNumbered() || Collections.disjoint(names(), sample.names())) {
      samples.add(sample);
      return this;
    }
    String prefix = PREFIXES.get(samples.size());
    samples.add(sample.withPrefix(prefix));
    kinds = kinds.alsoUnder(prefix, sample.columnsWithGaps());
    return this;
  }

  Request against(Sample second) {
    other = second;
    return this;
  }

  private List<String> names() {
    return samples.stream().flatMap(sample -> sample.names().stream()).toList();
  }

  /** As the estimator names them, and then as the samples mark them. */
  ColumnKinds kinds() {
    return kinds.withClasses(samples.stream().flatMap(Sample::discrete));
  }

  private Design design() {
    return samples.stream().map(Sample::design).reduce(Design::and).orElseThrow();
  }

  int width(int sample) {
    return sample < samples.size() ? samples.get(sample).names().size() : 0;
  }

  /** As an estimator takes them: with kept gaps as values, and with counted rows repeated. */
  Columns columns(int sample) {
    return repeated(filled(samples.get(sample), other), design());
  }

  Columns otherColumns() {
    return repeated(filled(Objects.requireNonNull(other), samples.get(0)), other.design());
  }

  Columns columnsWithGaps(int sample) {
    return design().keepsGaps()
        ? columns(sample)
        : repeated(samples.get(sample).columnsWithGaps(), design());
  }

  /** For an entropy or a dimension. */
  Columns withDensity(int sample) {
    Columns own = samples.get(sample).columnsWithGaps();
    for (int j = 0; design().keepsGaps() && j < own.dimension(); j++) {
      if (!kinds().discrete().contains(own.names().get(j))
          && Arrays.stream(own.values()[j]).anyMatch(Double::isNaN)) {
        throw new Refusal(
            "column '"
                + own.names().get(j)
                + "' has no density if its gaps are kept; drop them, or name it as discrete");
      }
    }
    return columns(sample);
  }

  private Columns filled(Sample sample, @Nullable Sample like) {
    if (!design().keepsGaps() && (other == null || !other.design().keepsGaps())) {
      return sample.columns();
    }
    Columns own = sample.columnsWithGaps();
    return own.withGapsAsValues(like == null ? own : like.columnsWithGaps().inOrderOf(own));
  }

  private Columns repeated(Columns columns, Design design) {
    return design.counts().length == 0
        ? columns
        : columns.select(Repeats.of(design.counts(), settings.seed));
  }

  /** No columns if there is no such sample. */
  Side side(int sample) {
    return sample < samples.size()
        ? Side.of(columns(sample), settings.workers().quiet())
        : Side.NONE;
  }

  /** Of the samples that there are, in this order. */
  Series series(Options options, int... order) {
    Columns all =
        Arrays.stream(order)
            .filter(sample -> sample < samples.size())
            .mapToObj(this::columnsWithGaps)
            .reduce(Columns::beside)
            .orElseThrow();
    return new Series(all, design(), kinds(), options.preparation(), options.isPlain());
  }

  /**
   * The samples as one table of counts, if they are many, and of classes alone. The first few
   * columns, an entropy's, must be named so.
   */
  Optional<Counted> counted(int named) {
    double[] counts =
        other == null
            ? counts(samples.get(0), design())
            : DoubleStream.concat(
                    Arrays.stream(counts(samples.get(0), design())),
                    Arrays.stream(counts(other, other.design())))
                .toArray();
    if (!hasCounts() || Vectors.sum(counts) <= Repeats.FEW) {
      return Optional.empty();
    }
    Columns own =
        samples.stream().map(sample -> filled(sample, other)).reduce(Columns::beside).orElseThrow();
    Columns all = other == null ? own : own.above(filled(other, samples.get(0)).inOrderOf(own));
    ColumnKinds known = kinds();
    IntPredicate isClass =
        j ->
            known.discrete().contains(all.names().get(j))
                || (j >= named
                    && !known.continuous().contains(all.names().get(j))
                    && RankedColumn.of(all.values()[j]).distinct() <= RankedColumn.FEW_VALUES);
    return IntStream.range(0, all.dimension()).allMatch(isClass)
        ? Optional.of(new Counted(all, counts))
        : Optional.empty();
  }

  private boolean hasCounts() {
    return design().counts().length > 0 || (other != null && other.design().counts().length > 0);
  }

  private static double[] counts(Sample sample, Design design) {
    return design.counts().length > 0 ? design.counts() : Vectors.filled(sample.rows(), 1);
  }

  Estimate estimate(Function<Options, Outcome> measure) {
    return answer(run(measure));
  }

  List<PairEstimate> pairs(Function<Options, List<InformationPairs.Pair>> measure) {
    return run(measure).stream()
        .map(pair -> new PairEstimate(pair.x(), pair.y(), answer(pair.outcome())))
        .toList();
  }

  private <T> T run(Function<Options, T> measure) {
    return settings.run(
        options -> {
          double[] clusters = design().clusters();
          double[] others = other == null ? clusters : other.design().clusters();
          if ((clusters.length == 0) != (others.length == 0)) {
            throw new Refusal("only one of the samples has clusters; give them to both");
          }
          if (hasCounts()
              && (clusters.length > 0 || settings.timeSeries || settings.dropDuplicates)) {
            throw new Refusal(
                "counts stand for independent rows in no order, so they cannot be clusters or a"
                    + " series, or lose their repeats");
          }
          return measure.apply(options.with(options.preparation().withClusters(clusters, others)));
        });
  }

  private Estimate answer(Outcome found) {
    Outcome outcome = found;
    for (Choice choice : settings.choices()) {
      if (!contract.followed(choice, Options.Method.valueOf(settings.method.name()), found)) {
        outcome = outcome.withFinding(new Finding.Ignored(choice));
      } else if (choice == Choice.MAX_LAG
          && found.lags().orElseThrow().reach() < settings.pasts.maxLag()) {
        outcome =
            outcome.withFinding(
                new Finding.LagsCut(settings.pasts.maxLag(), found.lags().orElseThrow().reach()));
      }
    }

    List<String> unknown = settings.kinds.namedBeyond(names());
    outcome =
        unknown.isEmpty() ? outcome : outcome.withFinding(new Finding.UnknownColumns(unknown));
    double[] counts = design().counts();
    if (counts.length > 0 && found.rows().given() == Vectors.sum(counts)) {
      outcome = outcome.among(Repeats.of(counts, settings.seed), counts.length);
    }
    return new Estimate(
        outcome, settings, counts.length > 0 ? (int) Vectors.sum(counts) : found.rows().count());
  }
}
