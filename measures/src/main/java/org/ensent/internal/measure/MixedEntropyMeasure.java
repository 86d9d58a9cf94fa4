package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.Method;
import org.ensent.internal.data.Box;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Side;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.neighbours.ClassEntropy;
import org.ensent.internal.options.Options;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;

/**
 * Shannon's entropy of classes D and continuous columns C, perhaps given Z of any kind: H(D) + H(C)
 * − I(D; C) − I(D, C; Z). Only the columns that the caller names are classes.
 */
public final class MixedEntropyMeasure {
  private final Options options;
  private final double perNat;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Fit> parts = new ArrayList<>();

  private MixedEntropyMeasure(Options whole, int[] rows) {
    this.options = whole.forPart(rows);
    this.perNat = whole.perNat();
  }

  /** {@code support} is that of the continuous columns, by their number. */
  public static Outcome estimate(
      Columns sample,
      Optional<Columns> given,
      IntFunction<Box> support,
      ColumnKinds kinds,
      Options options) {
    Contract.MIXED_ENTROPY.require(options.method());
    Side all =
        Side.of(sample, options.workers())
            .and(given.map(z -> Side.of(z, options.workers())).orElse(Side.NONE));
    RankedSample ranked = RankedSample.of(all.names(), all.columns(), options.preparation());
    int[] kept = Arrays.stream(ranked.rows().source()).sorted().toArray();
    Columns y = sample.select(kept);
    Map<Boolean, List<Integer>> byKind =
        IntStream.range(0, y.dimension())
            .boxed()
            .collect(Collectors.partitioningBy(j -> kinds.discrete().contains(y.names().get(j))));
    Columns classes = y.only(byKind.getOrDefault(true, List.of()));
    Columns continuous = y.only(byKind.getOrDefault(false, List.of()));

    MixedEntropyMeasure sum = new MixedEntropyMeasure(options, kept);
    ranked.findings().stream()
        .filter(
            finding ->
                finding instanceof Finding.DuplicatesDropped
                    || finding instanceof Finding.GapCode
                    || finding.isOfTime())
        .forEach(sum.findings::add);
    if (classes.dimension() > 0) {
      sum.addClasses(classes);
    }
    if (continuous.dimension() > 0) {
      sum.add(
          1,
          new ShannonMeasure("shannon")
              .estimate(continuous, support.apply(continuous.dimension()), sum.options));
    }
    if (classes.dimension() > 0 && continuous.dimension() > 0) {
      sum.subtractInformation(classes, continuous, kinds);
    }
    given.ifPresent(z -> sum.subtractInformation(y, z.select(kept), kinds));

    Fit total = sum.parts.stream().reduce((first, next) -> first.plus(1, next)).orElseThrow();
    Fit fit = continuous.dimension() == 0 ? total.movedTo(Math.max(0, total.value())) : total;
    Measurement.Quantity quantity =
        new Measurement.Quantity(
            given.isPresent() ? "conditional-entropy" : "shannon", List.of(), true);
    return Estimation.run(
        quantity,
        ranked.rows().inOrder(kept),
        sum.findings.stream().distinct().toList(),
        (rows, job) -> fit,
        options.withoutDrift());
  }

  private void addClasses(Columns classes) {
    double[][] codes =
        classes.ranked(options.workers()).stream()
            .map(column -> Arrays.stream(column.ranks()).asDoubleStream().toArray())
            .toArray(double[][]::new);
    parts.add(
        ClassEntropy.of(
            new Subspace(new double[0][], codes, classes.rows(), options.workers()),
            classes.rows(),
            options.method() == Method.AUTO));
    findings.add(new Finding.Discrete(classes.names()));
  }

  private void subtractInformation(Columns x, Columns y, ColumnKinds kinds) {
    Side first = Side.of(x, options.workers());
    add(
        -1,
        new InformationMeasure(kinds, 0)
            .estimate(first, Side.of(y, options.workers()), Side.NONE, options));
  }

  /** A doubt about a part is a doubt about the sum, though its sign says nothing of the sum's. */
  private void add(int sign, Outcome part) {
    // The sum is widened for its own rows' dependence, which may be far less than a part's.
    double error =
        part.fit().standardError() / ErrorModel.widening(part.fit().local(), part.rows().window());
    parts.add(part.fit().withStandardError(error).reordered(part.rows().source()).times(sign));
    String name =
        sign > 0
            ? "the entropy of the measurements"
            : "the information between the columns and the conditions";
    for (Finding finding : part.findings()) {
      if (finding instanceof Finding.Drifting found) {
        findings.add(
            new Finding.In(
                name,
                new Finding.Drifting(perNat * found.change(), found.fewerRows(), found.rows())));
      } else if (finding instanceof Finding.Unbounded) {
        findings.add(new Finding.Degenerate(part.rows().columns()));
      } else if (finding instanceof Finding.Unsettled found) {
        findings.add(
            new Finding.In(name, new Finding.Unsettled(perNat * found.halfWidth(), found.rows())));
      } else if (!(finding.isOfTime() || finding instanceof Finding.Negative)) {
        findings.add(finding);
      }
    }
  }
}
