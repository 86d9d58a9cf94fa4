package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ensent.internal.Fixtures;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The way in which rows were stored moves no estimate outside its interval, unless a warning says
 * why.
 */
class RobustnessTest {
  private static final Sample OTHER = Sample.ofRows(Samples.gaussian(250, 2, 99));

  private static Sample column(Sample both, int j) {
    return both.columnRange(j, j + 1);
  }

  static Stream<Named<Function<Sample, Estimate>>> ofRows() {
    return Stream.of(
        Named.of("entropy", Entropy.shannon()::estimate),
        Named.of("Renyi's entropy", Entropy.renyi(0.8)::estimate),
        Named.of(
            "conditional entropy",
            both -> Entropy.shannon().estimate(column(both, 0), column(both, 1))),
        Named.of("functional", Functional.power(2)::estimate),
        Named.of("dimension", Dimension.intrinsic()::estimate),
        Named.of(
            "information",
            both -> MutualInformation.shannon().estimate(column(both, 0), column(both, 1))),
        Named.of("total correlation", TotalCorrelation.shannon()::estimate),
        Named.of("divergence", both -> Divergence.kullbackLeibler().estimate(both, OTHER)));
  }

  static Stream<Named<Function<Sample, Estimate>>> all() {
    return Stream.concat(
        ofRows(),
        Stream.of(
            Named.of(
                "transfer",
                both ->
                    TransferEntropy.shannon()
                        .withMaxLag(2)
                        .estimate(column(both, 0), column(both, 1))),
            Named.of(
                "storage",
                both -> InformationStorage.active().withMaxLag(2).estimate(column(both, 0)))));
  }

  private static double[][] rows(long seed) {
    double slope = Fixtures.random(seed).nextDouble();
    return Samples.of(
        200,
        seed,
        r -> {
          double x = r.nextGaussian();
          return new double[] {x, slope * x + r.nextGaussian()};
        });
  }

  private static void assertHolds(Estimate before, Estimate after) {
    assertThat(after.value()).isBetween(before.interval().lower(), before.interval().upper());
  }

  @ParameterizedTest
  @MethodSource("ofRows")
  void copiesAreClusters(Function<Sample, Estimate> measure) {
    Random random = Fixtures.random(1);
    double[][] copied =
        Arrays.stream(rows(1))
            .flatMap(row -> Collections.nCopies(1 + random.nextInt(3), row).stream())
            .toArray(double[][]::new);
    assertThat(measure.apply(Sample.ofRows(copied)).design().kind())
        .isEqualTo(Design.Kind.CLUSTERS);
  }

  @ParameterizedTest
  @MethodSource("all")
  void thirtyTwoBitsAreEnough(Function<Sample, Estimate> measure) {
    assertHolds(
        measure.apply(Sample.ofRows(rows(2))),
        measure.apply(Sample.ofRows(Samples.map(rows(2), value -> (float) value))));
  }

  @ParameterizedTest
  @MethodSource("ofRows")
  void theOrderOfIndependentRowsIsNothing(Function<Sample, Estimate> measure) {
    double[][] shuffled = rows(3);
    Collections.shuffle(Arrays.asList(shuffled), Fixtures.random(3));
    assertHolds(measure.apply(Sample.ofRows(rows(3))), measure.apply(Sample.ofRows(shuffled)));
  }

  @Test
  void symmetricMeasuresTakeTheirSamplesInEitherOrder() {
    Sample both = Sample.ofRows(rows(4));
    for (Divergence divergence :
        List.of(
            Divergence.jensenShannon(), Divergence.squaredHellinger(), Divergence.henzePenrose())) {
      assertHolds(divergence.estimate(both, OTHER), divergence.estimate(OTHER, both));
    }
    assertHolds(
        MutualInformation.shannon().estimate(column(both, 0), column(both, 1)),
        MutualInformation.shannon().estimate(column(both, 1), column(both, 0)));
  }

  @Test
  void progressRisesAndIsWholeOnlyAtTheEnd() {
    List<Double> shares = new ArrayList<>();
    TransferEntropy estimator =
        TransferEntropy.shannon().withMaxLag(4).withPermutations(19).withProgress(shares::add);
    Sample both = Sample.ofRows(rows(5));
    for (Runnable work :
        List.<Runnable>of(
            () -> estimator.estimate(column(both, 0), column(both, 1)),
            () -> estimator.graph(both, 0.05))) {
      shares.clear();
      work.run();
      assertThat(shares)
          .isSorted()
          .containsOnlyOnce(1.0)
          .endsWith(1.0)
          .anyMatch(share -> share > 0 && share < 0.5);
    }
  }
}
