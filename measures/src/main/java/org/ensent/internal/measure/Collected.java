package org.ensent.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Side;
import org.ensent.internal.design.Clue;
import org.ensent.internal.design.Detection;
import org.ensent.internal.design.Layout;
import org.ensent.internal.design.Stated;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.series.Series;
import org.ensent.internal.shuffle.Repeats;
import org.ensent.internal.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one call as they were collected, with gaps, counts and clusters, and the columns
 * that an estimator takes of them.
 *
 * @param samples columns of the same rows
 * @param other the second sample of a divergence, which has rows and a layout of its own
 */
public record Collected(
    List<Part> samples,
    @Nullable Part other,
    Stated stated,
    Layout layout,
    Layout otherLayout,
    boolean takesLags,
    ColumnKinds kinds,
    long seed) {
  /** One sample. {@code complete} gives the same columns, and refuses a gap. */
  public record Part(List<Clue> clues, Supplier<Columns> complete, Stated design) {
    Columns withGaps() {
      return new Columns(
          clues.stream().map(Clue::name).toList(),
          clues.stream().map(Clue::values).toArray(double[][]::new));
    }
  }

  /**
   * What a call asks of its samples, as far as that bears on their design.
   *
   * @param sides how many of them are related to each other; the rest are conditions
   */
  public record Question(int sides, boolean isEachColumnASide, boolean takesLags) {}

  /** Works the design out, and refuses what cannot go together. */
  public static Collected of(
      List<Part> samples,
      @Nullable Part other,
      ColumnKinds kinds,
      Question question,
      Settings settings) {
    samples.forEach(part -> samples.get(0).withGaps().requireSameRows(part.withGaps()));
    Stated stated = samples.stream().map(Part::design).reduce(Stated::and).orElseThrow();
    Stated second = other == null ? stated : other.design();
    if ((stated.clusters().length == 0) != (second.clusters().length == 0)) {
      throw new Refusal("only one of the samples has clusters; give them to both");
    }
    boolean isDependent =
        question.takesLags()
            || settings.get(Setting.TIME_SERIES)
            || stated.clusters().length + stated.trials().length > 0;
    boolean hasCounts = stated.counts().length + second.counts().length > 0;
    if (hasCounts && (isDependent || settings.get(Setting.DROP_DUPLICATES))) {
      throw new Refusal(
          "counts stand for independent rows in no order, so they cannot be clusters or a"
              + " series, or lose their repeats");
    } else if (isDependent && settings.get(Setting.INDEPENDENT)) {
      throw new Refusal(
          "independent rows have no order, so they cannot be clusters or a series, or have lags;"
              + " state one of the two");
    }
    Settings own = hasCounts ? settings.with(Setting.INDEPENDENT, true) : settings;
    Layout first = layout(samples, stated, question, own);
    Layout last = other == null ? first : layout(List.of(other), second, question, own);
    if (other != null) {
      first = first.unlessChangeFrom(last, samples.get(0).clues());
      last = last.unlessChangeFrom(first, other.clues());
    }
    return new Collected(
        samples,
        other,
        stated,
        first.beside(last),
        last.beside(first),
        question.takesLags(),
        kinds,
        settings.get(Setting.SEED));
  }

  private static Layout layout(
      List<Part> parts, Stated stated, Question question, Settings settings) {
    List<Clue> first = parts.get(0).clues();
    if (settings.get(Setting.INDEPENDENT)) {
      return Layout.independent(first.get(0).values().length, false);
    }
    Detection detection =
        new Detection(
            question.isEachColumnASide()
                ? first.stream().map(List::of).toList()
                : parts.stream().limit(question.sides()).map(Part::clues).toList(),
            parts.stream().skip(question.sides()).flatMap(part -> part.clues().stream()).toList(),
            stated);
    boolean isSeries = settings.get(Setting.TIME_SERIES);
    return question.takesLags()
        ? detection.ofLags(isSeries)
        : detection.ofRows(isSeries, !settings.get(Setting.DROP_DUPLICATES));
  }

  public Preparation prepared(Preparation options) {
    return (stated.keepsGaps() ? options.keepingCodes() : options)
        .withDesign(takesLags || layout.isSerial(), layout.clusters(), otherLayout.clusters());
  }

  /**
   * As an estimator takes them: in order, with kept gaps as values, and with counted rows repeated.
   */
  public Columns columns(int sample) {
    return arranged(filled(samples.get(sample), other), stated, layout);
  }

  public Columns otherColumns() {
    return arranged(
        filled(Objects.requireNonNull(other), samples.get(0)), other.design(), otherLayout);
  }

  public Columns columnsWithGaps(int sample) {
    return stated.keepsGaps()
        ? columns(sample)
        : arranged(samples.get(sample).withGaps(), stated, layout);
  }

  /** For an entropy or a dimension. */
  public Columns withDensity(int sample) {
    Columns own = samples.get(sample).withGaps();
    for (int j = 0; stated.keepsGaps() && j < own.dimension(); j++) {
      if (!kinds.discrete().contains(own.names().get(j))
          && Arrays.stream(own.values()[j]).anyMatch(Double::isNaN)) {
        throw new Refusal(
            "column '"
                + own.names().get(j)
                + "' has no density if its gaps are kept; drop them, or name it as discrete");
      }
    }
    return columns(sample);
  }

  private Columns filled(Part sample, @Nullable Part like) {
    if (!stated.keepsGaps() && (other == null || !other.design().keepsGaps())) {
      return sample.complete().get();
    }
    Columns own = sample.withGaps();
    return own.withGapsAsValues(like == null ? own : like.withGaps().inOrderOf(own));
  }

  private Columns arranged(Columns columns, Stated design, Layout own) {
    if (design.counts().length > 0) {
      return columns.select(Repeats.of(design.counts(), seed));
    }
    int[] rows = own.timeline().rows();
    return own.timeline().keepsAll(columns.rows())
        ? columns
        : new Columns(
            columns.names(),
            Arrays.stream(columns.values())
                .map(
                    column ->
                        Arrays.stream(rows)
                            .mapToDouble(row -> row < 0 ? Double.NaN : column[row])
                            .toArray())
                .toArray(double[][]::new));
  }

  /** No columns if there is no such sample. */
  public Side side(int sample, Options options) {
    return sample < samples.size()
        ? Side.of(columns(sample), options.workers().quiet())
        : Side.NONE;
  }

  /** Of the samples that there are, in this order. */
  public Series series(Options options, int... order) {
    Columns all =
        Arrays.stream(order)
            .filter(sample -> sample < samples.size())
            .mapToObj(this::columnsWithGaps)
            .reduce(Columns::beside)
            .orElseThrow();
    return new Series(all, layout.timeline(), kinds, options.preparation(), options.isPlain());
  }

  /**
   * The samples as one table of counts, if they are many, and of classes alone. The first few
   * columns, an entropy's, must be named so.
   */
  public Optional<Counted> counted(int named) {
    if (!hasCounts()) {
      return Optional.empty();
    }
    double[] counts =
        other == null
            ? counts(samples.get(0), stated)
            : DoubleStream.concat(
                    Arrays.stream(counts(samples.get(0), stated)),
                    Arrays.stream(counts(other, other.design())))
                .toArray();
    if (Vectors.sum(counts) <= Repeats.FEW) {
      return Optional.empty();
    }
    Columns own =
        samples.stream().map(sample -> filled(sample, other)).reduce(Columns::beside).orElseThrow();
    Columns all = other == null ? own : own.above(filled(other, samples.get(0)).inOrderOf(own));
    IntPredicate isClass =
        j ->
            kinds.discrete().contains(all.names().get(j))
                || (j >= named
                    && !kinds.continuous().contains(all.names().get(j))
                    && RankedColumn.of(all.values()[j]).distinct() <= RankedColumn.FEW_VALUES);
    return IntStream.range(0, all.dimension()).allMatch(isClass)
        ? Optional.of(new Counted(all, counts))
        : Optional.empty();
  }

  private boolean hasCounts() {
    return stated.counts().length > 0 || (other != null && other.design().counts().length > 0);
  }

  private static double[] counts(Part sample, Stated design) {
    return design.counts().length > 0
        ? design.counts()
        : Vectors.filled(sample.withGaps().values()[0].length, 1);
  }
}
