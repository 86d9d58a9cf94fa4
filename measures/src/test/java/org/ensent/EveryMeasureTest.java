package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ensent.Measures.Measure;
import org.ensent.internal.finding.Choice;
import org.ensent.internal.measure.Contract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every measure to the one table of methods and options. */
class EveryMeasureTest {
  private static final String MEASURES = "org.ensent.Measures#all";

  private static List<Object> figures(Estimate estimate) {
    return List.of(estimate.value(), estimate.interval(), estimate.pValue());
  }

  @Test
  void eachRowOfTheTableIsTried() {
    assertThat(Measures.all()).extracting(Measure::contract).containsExactly(Contract.values());
  }

  @ParameterizedTest
  @MethodSource(MEASURES)
  <E extends Estimator<E>> void aMethodThatItLacksIsRefusedByName(Measure<E> measure) {
    List<String> names = measure.contract().methods().stream().map(Enum::name).toList();
    for (Method method : Method.values()) {
      if (!names.contains(method.name())) {
        assertThatThrownBy(() -> measure.run(e -> e.withMethod(method)))
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageEndingWith("not " + method);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(MEASURES)
  <E extends Estimator<E>> void eachOptionActsOrSaysThatItDidNot(Measure<E> measure) {
    for (var named : measure.contract().methods()) {
      UnaryOperator<E> method =
          e -> e.withMethod(Method.valueOf(named.name())).withDriftCheck(false);
      List<Object> usual = figures(measure.run(method));
      for (Choice choice : Choice.values()) {
        E changed = choose(method.apply(measure.estimator()), choice);
        if (changed != null) {
          Estimate estimate = measure.run(unused -> changed);
          boolean isIgnored =
              estimate.warnings().stream()
                  .anyMatch(
                      warning ->
                          warning.kind() == Warning.Kind.IGNORED_OPTION && warning.count() == 0);
          assertThat(isIgnored)
              .as("%s under %s", choice, named)
              .isEqualTo(figures(estimate).equals(usual));
        }
      }
    }
  }

  /** Null where the estimator has no such option, or the tests below cover it. */
  @SuppressWarnings("unchecked")
  private static <E extends Estimator<E>> E choose(E estimator, Choice choice) {
    return (E)
        switch (choice) {
          case UNIT -> estimator.withUnit(Unit.BITS);
          case EVALUATIONS -> estimator.withMaxEvaluations(100);
          case ROW_ORDER ->
              estimator instanceof DensityEstimator<?> own ? own.withShuffle(false) : null;
          case NEIGHBOURS ->
              estimator instanceof MutualInformation own
                  ? own.withNeighbours(7)
                  : estimator instanceof TransferEntropy other ? other.withNeighbours(7) : null;
          case WEIGHTS, MAX_LAG, SUPPORT -> null;
        };
  }

  @ParameterizedTest
  @MethodSource(MEASURES)
  <E extends Estimator<E>> void aSerialisedCopyOnOtherThreadsGivesTheSameBits(Measure<E> measure)
      throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(measure.estimator().withSeed(5));
    }
    @SuppressWarnings("unchecked")
    E copy = (E) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(figures(measure.run(unused -> copy)))
        .isEqualTo(figures(measure.run(e -> e.withSeed(5).withThreads(3))));
  }

  @ParameterizedTest
  @MethodSource(MEASURES)
  <E extends Estimator<E>> void aKindForNoColumnIsNamed(Measure<E> measure) {
    if (measure.withKinds() != null) {
      Estimate estimate =
          measure.run(e -> measure.withKinds().apply(e.withMethod(Method.KNN), List.of("typo")));
      assertThat(Samples.warning(estimate, Warning.Kind.UNKNOWN_COLUMN).columns())
          .containsExactly("typo");
    }
  }

  @Test
  void weightsAndLagsThatCannotActSaySo() {
    Sample series = Measures.COLUMNS.get(2);
    assertThat(
            Samples.kinds(
                Entropy.shannon()
                    .withMethod(Method.HISTOGRAM)
                    .withEnsembleSize(9)
                    .estimate(series)))
        .contains(Warning.Kind.IGNORED_OPTION);
    InformationStorage storage = InformationStorage.active().withMethod(Method.KNN);
    assertThat(
            Samples.warning(storage.withMaxLag(40).estimate(series), Warning.Kind.IGNORED_OPTION)
                .count())
        .isEqualTo(320 / 25);
    assertThat(Samples.kinds(storage.withMaxLag(4).withHistory(2).estimate(series)))
        .contains(Warning.Kind.IGNORED_OPTION);
    assertThat(Samples.kinds(storage.withMaxLag(4).estimate(series)))
        .doesNotContain(Warning.Kind.IGNORED_OPTION);
  }

  @Test
  void theSeedReachesEveryRandomStream() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file))
            .as(file.toString())
            .doesNotContainPattern("Seeds\\.stream\\(\\s*\\d");
      }
    }
    Sample curved = Measures.COLUMNS.get(0);
    assertThat(Entropy.shannon().withSeed(1).estimate(curved).value())
        .isNotEqualTo(Entropy.shannon().estimate(curved).value());
  }

  @Test
  void aSumKeepsTheWarningsOfItsPartsAndNoOnePartsPlugIns() {
    Sample few = Sample.ofRows(Samples.gaussian(60, 2, 2));
    Estimate left = Entropy.shannon().estimate(few, Sample.ofRows(Samples.gaussian(60, 1, 3)));
    Estimate whole = Entropy.shannon().estimate(few);
    assertThat(Samples.kinds(left))
        .contains(Warning.Kind.UNCALIBRATED)
        .containsAll(Samples.kinds(whole));
    assertThat(left.route()).startsWith(whole.route() + "; ");
    assertThat(left.pluginEstimates()).containsExactly(left.value());
  }

  @Test
  void numberedColumnsOfTwoSamplesAreToldApart() {
    Sample classes = Sample.ofRows(Samples.of(200, 4, r -> new double[] {r.nextInt(20)}));
    Estimate estimate =
        MutualInformation.shannon()
            .withDiscrete(List.of("1"))
            .estimate(classes, Sample.ofRows(Samples.gaussian(200, 1, 5)));
    assertThat(estimate.columns()).containsExactly("1", "y1");
    assertThat(Samples.warning(estimate, Warning.Kind.DISCRETE).columns()).containsExactly("1");
    assertThatThrownBy(() -> Sample.ofRows(new double[][] {{1}, null}))
        .isInstanceOf(InvalidSampleException.class)
        .hasMessageContaining("row 2");
  }

  @Test
  void independentColumnsFarFromZeroAreNoFunctionOfEachOther() {
    double[][] x = Samples.map(Samples.gaussian(300, 1, 6), value -> value + 1000);
    double[][] y = Samples.map(Samples.gaussian(300, 1, 7), value -> value + 1000);
    assertThat(Samples.kinds(MutualInformation.shannon().withMethod(Method.KSG).estimate(x, y)))
        .doesNotContain(Warning.Kind.UNBOUNDED);
  }

  @Test
  void anIgnoredOptionLeavesTheIntervalRight() {
    // Each row is 0.6 of the last plus noise, so the past tells −ln(1 − 0.36)/2.
    double[][] series = Samples.gaussian(2000, 1, 5);
    for (int t = 1; t < series.length; t++) {
      series[t][0] += 0.6 * series[t - 1][0];
    }
    Estimate storage =
        InformationStorage.active()
            .withConfidence(0.999)
            .withMaxLag(4)
            .withHistory(2)
            .estimate(Sample.ofRows(series));
    assertThat(Samples.kinds(storage)).contains(Warning.Kind.IGNORED_OPTION);
    assertThat(storage.interval().contains(-Math.log(1 - 0.36) / 2)).isTrue();
  }
}
