package org.ensent.internal.measure;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ensent.Method;
import org.ensent.internal.auto.DivergenceEstimator;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.inference.IndependenceTest;
import org.ensent.internal.neighbours.NeighbourRatios;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.TwoSamples;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Significance;
import org.ensent.internal.selection.InformationPairs;
import org.ensent.internal.terms.BoundedContrast;
import org.ensent.internal.terms.Contrast;
import org.ensent.internal.work.Window;

/**
 * A divergence of P from Q: a function of a {@link Contrast}.
 *
 * @param finish makes the divergence from the contrast's integral
 */
public record DivergenceMeasure(
    Measurement.Quantity quantity, Contrast contrast, UnaryOperator<Fit> finish)
    implements Serializable {
  public static final DivergenceMeasure KULLBACK_LEIBLER =
      new DivergenceMeasure(
          Measurement.Quantity.information("kullback-leibler"),
          new Contrast.KullbackLeibler(),
          fit -> fit);

  public static final DivergenceMeasure JENSEN_SHANNON =
      new DivergenceMeasure(
          bounded("jensen-shannon", true, Math.log(2)), BoundedContrast.JENSEN_SHANNON, fit -> fit);

  /** The power contrast of order ½ is twice this. */
  public static final DivergenceMeasure SQUARED_HELLINGER =
      new DivergenceMeasure(
          bounded("squared-hellinger", false, 1),
          new Contrast.Power(0.5),
          fit -> withUnseenOverlap(fit.times(0.5)));

  public static final DivergenceMeasure HENZE_PENROSE =
      new DivergenceMeasure(
          bounded("henze-penrose", false, 1), BoundedContrast.HENZE_PENROSE, fit -> fit);

  private static final double NOTABLE_SHARE = 0.02;

  private static Measurement.Quantity bounded(String name, boolean isLogarithm, double most) {
    return new Measurement.Quantity(name, List.of(), isLogarithm, 0, most);
  }

  public static DivergenceMeasure renyi(double alpha) {
    Measurement.Quantity quantity =
        new Measurement.Quantity(
            "renyi-divergence", List.of(alpha), true, 0, Double.POSITIVE_INFINITY);
    if (alpha == 1) {
      return new DivergenceMeasure(quantity, KULLBACK_LEIBLER.contrast, KULLBACK_LEIBLER.finish);
    }
    UnaryOperator<Fit> finish =
        fit -> {
          // No sample shows an overlap of less than about one row.
          DoubleUnaryOperator integral =
              x -> Math.max(1.0 / fit.local().length, 1 + (alpha - 1) * x);
          return fit.map(
              x -> Math.log(integral.applyAsDouble(x)) / (alpha - 1),
              1 / integral.applyAsDouble(fit.value()));
        };
    return new DivergenceMeasure(quantity, new Contrast.Power(alpha), finish);
  }

  /** Each column on its own, the largest first. */
  public List<InformationPairs.Pair> eachColumn(
      Columns p, Columns q, ColumnKinds kinds, int permutations, Options options) {
    Columns matched = q.inOrderOf(p);
    return InformationPairs.ranked(
        InformationPairs.each(
            p.dimension(),
            options,
            (j, own) ->
                new InformationPairs.Pair(
                    j,
                    j,
                    estimate(
                        p.only(List.of(j)), matched.only(List.of(j)), kinds, permutations, own))));
  }

  public Outcome estimate(
      Columns p, Columns q, ColumnKinds kinds, int permutations, Options options) {
    Contract.DIVERGENCE.require(options.method());
    boolean auto = options.method() == Method.AUTO;
    TwoSamples samples = TwoSamples.of(p, q, kinds, auto, options.preparation());
    NeighbourRatios neighbours = NeighbourRatios.of(samples, options.seed());
    List<Finding> findings = new ArrayList<>(samples.findings());
    double uncovered = neighbours.uncovered(options.workers().quiet());
    if (uncovered > NOTABLE_SHARE) {
      findings.removeIf(Finding.Uncovered.class::isInstance);
      findings.add(new Finding.Uncovered(uncovered, samples.rows().count()));
    }
    // A bounded divergence counts such rows in full.
    findings.removeIf(
        finding -> finding instanceof Finding.Uncovered && Double.isFinite(quantity.most()));
    UnaryOperator<Fit> divergence = fit -> inRange(withMemoryOfQ(finish.apply(fit), samples), auto);
    Measurement integral =
        auto
            ? DivergenceEstimator.of(samples, contrast, options)
            : (rows, job) -> neighbours.fit(contrast, rows, options.weights(), job);
    Outcome outcome =
        allowingForSharedRows(
            Estimation.run(
                quantity,
                samples.rows(),
                findings,
                samples.isConstant() ? (rows, job) -> Fit.none(rows) : integral.then(divergence),
                options),
            options);
    if (permutations == 0) {
      return outcome;
    }
    Significance test =
        IndependenceTest.ofSamples(
            samples,
            options
                .withWorkers(options.workers().quiet())
                .with(Setting.PERMUTATIONS, permutations));
    return outcome.tested(outcome.withHeldOutScore(test), options.get(Setting.CONFIDENCE));
  }

  /**
   * A row in both samples hides its own part of the difference. If all are, there is none to hide.
   */
  private Outcome allowingForSharedRows(Outcome outcome, Options options) {
    double share =
        outcome.findings().stream()
            .mapToDouble(finding -> finding instanceof Finding.SharedRows found ? found.share() : 0)
            .sum();
    double perNat = quantity.isLogarithm() ? options.perNat() : 1;
    double upper = outcome.interval().upper();
    // To neighbours, its twin at the distance 0 also looks like a difference.
    return share == 0
        ? outcome
        : (options.method() == Method.AUTO ? outcome : outcome.holdingZero())
            .reaching(
                Math.min(
                    quantity.most() * perNat,
                    upper
                        + Math.min(share, 1 - share)
                            * Math.min(quantity.most() * perNat, perNat + upper)));
  }

  /** The plain ensemble's estimate of an unbounded divergence stays as it comes, and unbiased. */
  public Fit inRange(Fit fit, boolean auto) {
    return auto || Double.isFinite(quantity.most())
        ? fit.within(quantity.least(), quantity.most())
        : fit;
  }

  /** One row in T that lies among the other sample's makes ∫√(pq) = 1/√T, and may go unseen. */
  private static Fit withUnseenOverlap(Fit hellinger) {
    double oneRow = 1 / Math.sqrt(hellinger.local().length);
    return hellinger.value() > 1 - oneRow ? hellinger.withMoreNoise(oneRow / 2) : hellinger;
  }

  /** The error is widened by what P's rows show. */
  private static Fit withMemoryOfQ(Fit fit, TwoSamples samples) {
    Window p = samples.rows().window();
    Window q = samples.other().window();
    double longer = q.memory() / p.memory();
    return fit.withStandardError(fit.standardError() * Math.sqrt(Math.max(1, longer)));
  }

  /** It travels by name, since its functions cannot. */
  @Serial
  Object writeReplace() {
    return new Named(quantity.name(), quantity.parameters().stream().findFirst().orElse(1.0));
  }

  private record Named(String name, double order) implements Serializable {
    @Serial
    Object readResolve() {
      return Stream.of(KULLBACK_LEIBLER, JENSEN_SHANNON, SQUARED_HELLINGER, HENZE_PENROSE)
          .filter(measure -> measure.quantity.name().equals(name))
          .findFirst()
          .orElseGet(() -> renyi(order));
    }
  }
}
