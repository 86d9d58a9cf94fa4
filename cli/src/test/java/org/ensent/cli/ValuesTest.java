package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Where values are not what they seem, the default applies the remedy or claims less. */
class ValuesTest {
  private static final double GAUSSIAN = Math.log(2 * Math.PI * Math.E) / 2;
  private static final String PAIR = "mi - --x x --y y ";

  private static Run run(String table, String line) {
    return Run.on(
        table, (Object[]) (line.strip() + " --confidence 0.999 --format json").split(" ", -1));
  }

  private static String pairs(
      int rows, Function<Random, Double> first, BiFunction<Double, Random, Object> second) {
    return Run.table(
        "x,y",
        rows,
        r -> {
          double x = first.apply(r);
          return x + "," + second.apply(x, r);
        });
  }

  @Test
  void aSharedCodeIsNoInformation() {
    String table =
        Run.table(
            "x,y",
            800,
            r -> r.nextInt(10) == 0 ? "-999,-999" : r.nextGaussian() + "," + r.nextGaussian());
    run(table, PAIR).assertCovers(0, "missing-code");
    run(table, "entropy -").assertCovers(2 * GAUSSIAN, "missing-code");
    assertThat(run(table, PAIR + "--keep-codes").estimate()).isGreaterThan(0.2);
  }

  @Test
  void aPointMassCountsByItsProbability() {
    Run run =
        run(
            Run.table("x", 2000, r -> r.nextDouble() < 0.4 ? "0" : "" + r.nextGaussian()),
            "entropy -");
    run.assertCovers(-0.4 * Math.log(0.4) - 0.6 * Math.log(0.6) + 0.6 * GAUSSIAN, "point-mass");
    assertThat(run.upper() - run.lower()).isLessThan(0.4);
  }

  @Test
  void anExactRelationOpensTheInterval() {
    String table =
        Run.table(
            "x,y,z",
            400,
            r -> {
              double x = r.nextGaussian();
              double y = r.nextGaussian();
              return x + "," + y + "," + (x + y);
            });
    run(table, "entropy -").assertCovers(Double.NEGATIVE_INFINITY, "degenerate");
    run(table, "mi - --x x,y --y z").assertCovers(Double.POSITIVE_INFINITY, "unbounded");
    assertThat(Run.on(table, "entropy", "-").out()).contains("interval at most");
  }

  @Test
  void whatIsFinerThanTheRowsIsCovered() {
    run(pairs(500, Random::nextGaussian, (x, r) -> x + 1e-4 * r.nextGaussian()), PAIR)
        .assertCovers(Math.log(1e4), "unbounded");
    Run saw =
        run(pairs(500, Random::nextDouble, (x, r) -> (20 * x + 0.2 * r.nextDouble()) % 1), PAIR);
    assertThat(saw.upper()).isGreaterThan(-Math.log(0.2));
  }

  @Test
  void aStrongRelationThatTheRowsBoundStaysClosed() {
    Run run = run(pairs(1000, Random::nextGaussian, (x, r) -> x + 0.2 * r.nextGaussian()), PAIR);
    assertThat(run.upper()).isCloseTo(Math.log(26) / 2, within(0.4));
  }

  @Test
  void aConditionThatActsByJumpsClaimsNoDependence() {
    String table =
        Run.table(
            "x,y,z",
            600,
            r -> {
              double z = r.nextDouble();
              double wave = Math.floor(40 * z) % 2;
              return (wave + r.nextGaussian() / 5) + "," + (wave + r.nextGaussian() / 5) + "," + z;
            });
    Run run = run(table, PAIR + "--given z --permutations 99");
    assertThat(run.lower()).isZero();
    assertThat(run.out()).doesNotContainPattern("\"pValue\":0\\.0[0-4]");
  }

  @Test
  void tiesAreNoInformationForTheBaseline() {
    String table =
        Run.table(
            "x,y",
            600,
            r -> Math.rint(4 * r.nextGaussian()) / 2 + "," + Math.rint(4 * r.nextGaussian()) / 2);
    assertThat(run(table, PAIR + "--method ksg").estimate()).isCloseTo(0, within(0.1));
  }

  @Test
  void aColumnOfManyLabelsCanBeSelected() {
    double[] levels = Run.random(3).doubles(400).toArray();
    String table =
        Run.table(
            "town,x,y",
            2400,
            r -> {
              int town = r.nextInt(400);
              double x = r.nextGaussian();
              return "t" + town + "," + x + "," + (8 * levels[town] + x / 2 + r.nextGaussian());
            });
    assertThat(run(table, "mi - --target y --select 1").columns())
        .contains("town")
        .doesNotContain("x");
  }

  @Test
  void twoSignificantDigitsBiasNoEntropy() {
    String table =
        Run.table("x", 20_000, r -> String.format(Locale.ROOT, "%.1e", Math.exp(r.nextGaussian())));
    assertThat(run(table, "entropy -").estimate()).isCloseTo(GAUSSIAN, within(0.025));
  }

  @Test
  void coarseRowsAreNoCopies() {
    String table =
        Run.table(
            "x,y",
            51,
            r -> Math.rint(3 * r.nextGaussian()) / 2 + "," + Math.rint(3 * r.nextGaussian()) / 2);
    assertThat(run(table, "entropy - --columns x,y").rows()).isEqualTo(51);
  }

  @Test
  void theIntervalBesideAStrayValueCovers() {
    String table = Run.table("x", 1000, r -> "" + r.nextGaussian()) + "\n1e6\n";
    run(table, "entropy -").assertCovers(GAUSSIAN, "outlier");
  }

  @Test
  void theIntervalBesideALeakCovers() {
    String table =
        Run.table(
            "x,noise,y",
            600,
            r -> {
              boolean y = r.nextBoolean();
              return (r.nextDouble() + (y ? 2 : 0)) + "," + r.nextGaussian() + "," + y;
            });
    run(table, "mi - --target y").assertCovers(Math.log(2) - 0.005, "leak");
  }

  @Test
  void theWeightsOfClassesAreCounts() {
    String table =
        """
        @relation t
        @attribute x {a,b}
        @attribute y {u,v}
        @data
        a,u,{400}
        a,v,{100}
        b,u,{100}
        b,v,{400}
        """;
    run(table, PAIR)
        .assertCovers(Math.log(2) + 0.8 * Math.log(0.8) + 0.2 * Math.log(0.2), "row-weights");
  }

  @Test
  void anEstimateBelowZeroOpensNoEnd() {
    for (int rows = 100; rows < 130; rows++) {
      assertThat(
              run(
                      pairs(rows, Random::nextGaussian, (x, r) -> r.nextGaussian()),
                      "mi - --x x --y y --method knn")
                  .upper())
          .isFinite();
    }
  }
}
