package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ensent.Samples.gaussian;
import static org.ensent.Samples.kinds;
import static org.ensent.Samples.map;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Digamma;
import org.ensent.internal.Fixtures;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.terms.InformationTerms;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InformationTest {
  private static final MutualInformation MI = MutualInformation.shannon();
  private static final double[][] X = gaussian(3000, 1, 1);
  private static final double[][] Y = mixed(X, 0.75, 2);
  private static final double TRUTH = -Math.log(1 - 0.75 * 0.75) / 2;

  private static double[][] mixed(double[][] x, double rho, long seed) {
    double[][] y = gaussian(x.length, x[0].length, seed);
    Arrays.setAll(
        y,
        i ->
            IntStream.range(0, x[0].length)
                .mapToDouble(j -> rho * x[i][j] + Math.sqrt(1 - rho * rho) * y[i][j])
                .toArray());
    return y;
  }

  private static void assertNear(Estimate estimate, double truth) {
    assertThat(estimate.value()).isCloseTo(truth, within(3 * estimate.standardError()));
    assertThat(estimate.standardError()).isLessThan(0.06);
  }

  /** The minute hand goes round twelve times, so only the nearest few rows lie on one turn. */
  @Test
  void theIntervalAllowsForStructureThatOnlyTheNearestRowsShow() {
    double[][] hours = Samples.of(1000, 1, random -> new double[] {12 * random.nextDouble()});
    double[][] noise = gaussian(1000, 1, 2);
    double[][] minutes = new double[1000][];
    Arrays.setAll(minutes, i -> new double[] {(1 + hours[i][0] + 0.05 * noise[i][0]) % 1});
    double truth = -Math.log(0.05) - Samples.GAUSSIAN_ENTROPY;
    assertThat(MI.estimate(hours, minutes).interval().contains(truth)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1,AUTO", "3,AUTO", "2,KNN"})
  void gaussianPairs(int columns, Method method) {
    double[][] x = gaussian(3000, columns, 1);
    Estimate estimate = MI.withMethod(method).estimate(x, mixed(x, 0.75, 2));
    assertNear(estimate, columns * TRUTH);
    assertThat(Arrays.stream(estimate.localValues()).average().orElseThrow())
        .isCloseTo(estimate.value(), within(1e-9));
    assertThat(kinds(estimate)).doesNotContain(Warning.Kind.UNBOUNDED);
  }

  @Test
  void neighboursKeepThePValueWhereTheConditionsActSmoothly() {
    double[][] z = gaussian(1000, 10, 4);
    double[][] x = gaussian(1000, 1, 5);
    double[][] y = mixed(x, 0.3, 6);
    for (int i = 0; i < z.length; i++) {
      x[i][0] += Arrays.stream(z[i]).sum() / 2;
      y[i][0] += Arrays.stream(z[i]).sum() / 2;
    }
    Estimate estimate = MI.withMethod(Method.KNN).withPermutations(199).estimate(x, y, z);
    assertThat(estimate.pValue().orElseThrow()).isLessThan(0.01);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "KNN"})
  void aCommonCauseExplainsDependenceAway(Method method) {
    assertNear(MI.withMethod(method).estimate(Y, mixed(X, 0.75, 3), X), 0);
    // The partial correlation of X and Y, given another such Y, is 0.75/1.25.
    assertNear(MI.withMethod(method).estimate(X, Y, mixed(X, 0.75, 3)), -Math.log(1 - 0.36) / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @Tag("slow")
  void independentColumnsCoverZeroAndNegativesAreExplained(int columns) {
    List<Estimate> estimates =
        IntStream.range(0, 60)
            .mapToObj(
                seed ->
                    MI.estimate(gaussian(400, columns, seed), Samples.uniform(400, 1, 100 + seed)))
            .toList();
    assertThat(estimates)
        .filteredOn(estimate -> estimate.interval().contains(0))
        .hasSizeGreaterThan(52);
    assertThat(estimates).allMatch(estimate -> estimate.value() >= 0);
    assertThat(
            IntStream.range(0, 10)
                .mapToObj(
                    seed ->
                        MI.withMethod(Method.KNN)
                            .estimate(
                                gaussian(400, columns, seed), Samples.uniform(400, 1, 100 + seed))))
        .filteredOn(estimate -> estimate.value() < 0)
        .isNotEmpty()
        .allMatch(estimate -> kinds(estimate).contains(Warning.Kind.NEGATIVE));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void onlyRanksMatter(int columns) {
    double[][] whole = map(gaussian(800, columns, 1), x -> Math.rint(100 * x));
    double[][] y = map(mixed(gaussian(800, columns, 1), 0.6, 2), x -> Math.rint(100 * x));
    double value = MI.estimate(whole, y).value();
    assertThat(MI.estimate(y, whole).value()).isEqualTo(value);
    assertThat(MI.estimate(map(whole, x -> x / 100), map(y, x -> x * 1e6)).value())
        .isEqualTo(value);
    assertThat(MI.withThreads(1).estimate(map(whole, x -> Math.exp(x / 100)), y).value())
        .isEqualTo(value);
  }

  @Test
  void aCopyOrAFunctionIsUnbounded() {
    assertThat(kinds(MI.estimate(X, X))).contains(Warning.Kind.UNBOUNDED);
    assertThat(kinds(MI.estimate(X, map(X, x -> x * x)))).contains(Warning.Kind.UNBOUNDED);
  }

  @Test
  void aConstantTellsExactlyNothing() {
    assertThat(MI.estimate(X, map(X, x -> 7)).value()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 3})
  void aCoarseGridHasTheInformationOfItsRoundedValues(double steps) {
    // The joint table, by the midpoint rule in x.
    double[][] cells = new double[61][61];
    for (int i = 0; i < 12_000; i++) {
      double x = (i + 0.5) / 1000 - 6;
      for (int b = 0; b < 61; b++) {
        IntToDoubleFunction below =
            edge -> Normal.cdf(((edge - 30.5) / steps - 0.75 * x) / Math.sqrt(1 - 0.75 * 0.75));
        cells[30 + (int) Math.rint(x * steps)][b] +=
            Math.exp(-Normal.surprisal(x))
                / 1000
                * (below.applyAsDouble(b + 1) - below.applyAsDouble(b));
      }
    }
    ToDoubleFunction<DoubleStream> entropy =
        masses -> masses.filter(p -> p > 0).map(p -> -p * Math.log(p)).sum();
    double truth =
        2 * entropy.applyAsDouble(Arrays.stream(cells).mapToDouble(row -> Arrays.stream(row).sum()))
            - entropy.applyAsDouble(Arrays.stream(cells).flatMapToDouble(Arrays::stream));
    assertNear(
        MI.estimate(map(X, x -> Math.rint(x * steps)), map(Y, y -> Math.rint(y * steps))), truth);
  }

  @Test
  void aClassThatAColumnDecidesHasItsEntropy() {
    Estimate sign = MI.estimate(X, map(X, Math::signum));
    assertThat(sign.value()).isCloseTo(Math.log(2), within(0.01));
    assertThat(Samples.warning(sign, Warning.Kind.DISCRETE).columns()).containsExactly("y1");
    assertThat(kinds(sign)).doesNotContain(Warning.Kind.UNBOUNDED);
    assertThat(sign.design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
    double[][] twenty = map(X, x -> Math.floor(20 * Normal.cdf(x)) * 7 % 20);
    assertThat(MI.withDiscrete(List.of("y1")).estimate(X, twenty).value())
        .isCloseTo(Math.log(20), within(0.03));
  }

  @Test
  @Tag("slow")
  void permutationsHoldTheirLevelAndFindDependence() {
    MutualInformation test = MI.withMethod(Method.KNN).withDriftCheck(false).withPermutations(19);
    assertThat(test.estimate(X, Y).pValue().orElseThrow()).isLessThan(0.001);
    assertThat(MI.estimate(X, Y).pValue()).isEmpty();
    double[] p =
        IntStream.range(0, 60)
            .mapToDouble(
                seed -> {
                  double[][] z = gaussian(150, 1, seed);
                  return test.estimate(mixed(z, 0.8, 100 + seed), mixed(z, 0.8, 200 + seed), z)
                      .pValue()
                      // Only a p-value below 0.1 is ever withheld.
                      .orElse(0.05);
                })
            .toArray();
    assertThat(Moments.of(p).mean()).isCloseTo(0.525, within(3 * 0.29 / Math.sqrt(60)));
  }

  @Test
  void aPluginIsKraskovsEstimate() {
    double[][] points = gaussian(300, 3, 5);
    List<Variables.Variable> columns =
        IntStream.range(0, 3)
            .mapToObj(
                j ->
                    new Variables.Variable(
                        Arrays.stream(points).mapToDouble(row -> row[j]).toArray(), false))
            .toList();
    double expected = Digamma.value(4) + Digamma.value(300);
    for (double[] p : points) {
      ToDoubleFunction<double[]> inX = q -> Math.max(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1]));
      ToDoubleFunction<double[]> inY = q -> Math.abs(p[2] - q[2]);
      double radius =
          Arrays.stream(points)
              .mapToDouble(q -> Math.max(inX.applyAsDouble(q), inY.applyAsDouble(q)))
              .sorted()
              .toArray()[4];
      for (ToDoubleFunction<double[]> side : List.of(inX, inY)) {
        expected -=
            Digamma.value(
                    (double)
                        Arrays.stream(points)
                            .mapToDouble(side)
                            .filter(distance -> distance < radius)
                            .count())
                / 300;
      }
    }
    Variables variables = new Variables(columns.subList(0, 2), columns.subList(2, 3), List.of());
    Terms terms =
        new InformationTerms(variables, 300, Workers.of(1)).at(Ensemble.single(4), Window.NONE);
    assertThat(Pass.over(terms, new Job(Workers.of(2), row -> true)).value())
        .isCloseTo(expected, within(1e-7));
  }

  @Test
  void twoRanksServeManyRowsOfTwoColumns() {
    Random random = Fixtures.random(11);
    double[][] x =
        Stream.generate(() -> new double[] {random.nextGaussian()})
            .limit(50_000)
            .toArray(double[][]::new);
    double[][] y =
        Arrays.stream(x)
            .map(row -> new double[] {row[0] + random.nextGaussian()})
            .toArray(double[][]::new);
    Estimate estimate = MutualInformation.shannon().estimate(x, y);
    // The weights that cancel a bias which is linear in k.
    assertThat(estimate.weights()).containsExactly(new double[] {1.5, -0.5}, within(1e-9));
    assertThat(estimate.value()).isCloseTo(Math.log(2) / 2, within(3 * estimate.standardError()));
  }
}
