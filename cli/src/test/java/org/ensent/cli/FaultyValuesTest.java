package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ordinary data that once gave confident wrong answers, drawn anew here. */
class FaultyValuesTest {
  private static final int ROWS = 1500;

  @TempDir Path folder;

  private interface Row {
    Object[] draw(Random random, int index);
  }

  private Path file(String header, int seed, Row row) throws IOException {
    Random random = Run.random(seed);
    Stream<String> lines =
        IntStream.range(0, ROWS)
            .mapToObj(
                i ->
                    Arrays.stream(row.draw(random, i))
                        .map(String::valueOf)
                        .collect(Collectors.joining(",")));
    return Files.write(
        folder.resolve(seed + ".csv"), Stream.concat(Stream.of(header), lines).toList());
  }

  private static Run run(Object... arguments) {
    return Run.of(
        Stream.concat(Arrays.stream(arguments), Stream.of("--format=json", "--no-drift-check"))
            .toArray());
  }

  private static void assertRight(Run run, double truth, double tolerance) {
    double[] interval = run.json().get("interval").numbers();
    assertThat(run.estimate()).isCloseTo(truth, within(tolerance));
    assertThat(truth).isBetween(interval[0] - tolerance / 4, interval[1] + tolerance / 4);
  }

  static Stream<Row> conditions() {
    BiFunction<Random, double[], Object[]> around =
        (r, at) ->
            new Object[] {
              at[0] + at[3] * r.nextGaussian(), at[1] + at[3] * r.nextGaussian(), at[2]
            };
    return Stream.of(
        (r, i) -> {
          int site = r.nextInt(100);
          return around.apply(
              r,
              new double[] {
                3 * Math.sin(37.0 * site * site), 3 * Math.sin(37.0 * site * site), site, 1
              });
        },
        (r, i) -> {
          int hour = r.nextInt(24);
          return around.apply(r, new double[] {hour, hour, hour, 0.1});
        },
        (r, i) -> {
          double z = r.nextDouble(-2, 2);
          return around.apply(r, new double[] {Math.sin(3 * z), z * z, z, 1e-3});
        },
        (r, i) -> {
          double z = Math.max(0, r.nextGaussian());
          return around.apply(r, new double[] {z == 0 ? 4 : z, z == 0 ? 4 : -z, z, 0.5});
        });
  }

  @ParameterizedTest
  @MethodSource("conditions")
  void aConditionOfAnyKindExplainsAll(Row row) throws IOException {
    Run run = run("mi", file("x,y,z", 1, row), "--x=x", "--y=y", "--given=z", "--permutations=199");
    assertRight(run, 0, 0.05);
    // A doubtful p-value is withheld. The five kinds share a level of 0.01.
    if (!run.out().contains("\"pValue\":null")) {
      assertThat(run.json().get("pValue").number()).isGreaterThan(0.002);
    }
  }

  @Test
  void labelsThatAllDifferAreRefusedAndDatesAreNumbers() throws IOException {
    Path file =
        file(
            "id,t,date",
            1,
            (r, i) ->
                new Object[] {
                  "u" + i, i < ROWS / 2 ? "early" : "late", java.time.LocalDate.ofEpochDay(i)
                });
    assertThat(run("mi", file, "--x=id", "--y=t").err()).contains("1500 different labels");
    assertRight(run("mi", file, "--x=date", "--y=t"), Math.log(2), 0.02);
  }

  @Test
  void aClassShowsAmongManyIrrelevantColumns() throws IOException {
    String names = IntStream.range(0, 20).mapToObj(j -> "c" + j).collect(Collectors.joining(","));
    Path file =
        file(
            names + ",label",
            1,
            (r, i) -> {
              int label = r.nextInt(2);
              return IntStream.rangeClosed(0, 20)
                  .mapToObj(
                      j ->
                          j == 20
                              ? "k" + label
                              : (Object) (r.nextGaussian() + (j == 0 ? 10 * label : 0)))
                  .toArray();
            });
    assertRight(run("mi", file, "--x", names, "--y=label"), Math.log(2), 0.03);
  }

  @Test
  void aGridHasNoInformationAndCodesHaveAllOfTheirs() throws IOException {
    Run grid = run("mi", file("x,y", 1, (r, i) -> new Object[] {i / 50, i % 50}), "--x=x", "--y=y");
    assertThat(grid.estimate()).isZero();
    assertThat(grid.err()).contains("designed experiment").doesNotContain("by noise");
    Path codes = file("x,y", 2, (r, i) -> new Object[] {i * 7 % 26, i * 77 % 26});
    assertRight(run("mi", codes, "--x=x", "--y=y"), Math.log(26), 0.02);
    assertThat(run("mi", codes, "--x=x", "--y=y", "--continuous=x,y").err())
        .doesNotContain("discrete");
    assertThat(run("mi", folder.resolve("1.csv"), "--x=x", "--y=y", "--discrete=y").err())
        .contains("'y' as discrete");
  }

  @Test
  void tiesUpToTheLastBitsAndPolesHaveAnEntropy() throws IOException {
    DoubleUnaryOperator rounded = x -> Math.rint(10 * (50 + x)) / 10;
    Path difference =
        file(
            "x",
            1,
            (r, i) -> {
              double first = rounded.applyAsDouble(r.nextGaussian());
              return new Object[] {first - rounded.applyAsDouble(r.nextGaussian())};
            });
    assertRight(run("entropy", difference), Math.log(4 * Math.PI * Math.E) / 2, 0.06);
    // The fifth power of a uniform variable: H = ln 5 + 4·mean(ln u).
    assertRight(
        run("entropy", file("x", 2, (r, i) -> new Object[] {Math.pow(r.nextDouble(), 5)})),
        Math.log(5) - 4,
        0.3);
  }

  @Test
  void aSmoothFunctionOfOthersIsDegenerate() throws IOException {
    Path file =
        file(
            "height,weight,index",
            1,
            (r, i) -> {
              double height = 1.7 + 0.1 * r.nextGaussian();
              double weight = 70 + 10 * r.nextGaussian();
              return new Object[] {height, weight, weight / height / height};
            });
    assertThat(run("entropy", file, "--method=knn").out()).contains("degenerate");
  }

  @Test
  void divergencesOfNestedSupportsPointMassesAndThinSheets() throws IOException {
    Run nested =
        run(
            "divergence",
            file("x", 1, (r, i) -> new Object[] {r.nextDouble()}),
            file("x", 2, (r, i) -> new Object[] {r.nextDouble(-5, 5)}));
    assertRight(nested, Math.log(10), 0.25);
    assertThat(nested.out()).doesNotContain("uncovered");
    Row zeros = (r, i) -> new Object[] {Math.max(0, r.nextGaussian())};
    assertRight(run("divergence", file("x", 3, zeros), file("x", 4, zeros)), 0, 0.02);
    DoubleFunction<Row> sheet =
        shift ->
            (r, i) -> {
              double x = r.nextGaussian();
              return new Object[] {x, x + 0.002 * (shift + r.nextGaussian())};
            };
    assertRight(
        run("divergence", file("x,y", 5, sheet.apply(1)), file("x,y", 6, sheet.apply(0))),
        0.5,
        0.1);
  }

  @Test
  void dimensionIgnoresNearCopiesAndTheDistanceOfClusters() throws IOException {
    Path copies =
        file(
            "a,b,c",
            1,
            (r, i) ->
                Run.random(i % 100 == 1 ? 977L * (i - 1) * (i - 1) : 977L * i * i)
                    .doubles(4)
                    .skip(1)
                    .mapToObj(x -> x + 1e-9 * r.nextDouble())
                    .toArray());
    Run run = run("dimension", copies);
    assertRight(run, 3, 0.25);
    assertThat(run.out()).contains("near-copies");
    Path far =
        file(
            "a,b,c,d,e,f",
            2,
            (r, i) ->
                IntStream.range(0, 6)
                    .mapToObj(j -> r.nextGaussian() + (j < 3 ? 1000 * (i % 2) : 0))
                    .toArray());
    assertRight(run("dimension", far), 6, 0.6);
  }
}
