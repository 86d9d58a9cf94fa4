package org.ensent.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.ensent.Divergence;
import org.ensent.Estimate;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.Warning;
import org.ensent.bench.data.Draws;
import org.ensent.bench.planted.MixedTable;
import org.ensent.bench.planted.Planted;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "planted",
    description = "Information, drift and conditional tests, with a truth planted in real tables.")
final class PlantedStudy extends Study {
  private static final List<String> DEVELOPMENT =
      List.of(
          "tables/abalone.csv",
          "tables/airfoil.csv",
          "tables/covtype.csv",
          "tables/digits.csv",
          "tables/drybean.csv",
          "tables/ionosphere.csv",
          "tables/pima.csv");

  /** No estimator is ever tuned on these. */
  private static final List<String> REPORT =
      List.of(
          "tables/bike.csv",
          "tables/phoneme.csv",
          "tables/sachs.csv",
          "tables/sonar.csv",
          "power-plant.csv",
          "winequality-white.csv");

  /** With 19 shuffles, p = 0.05 means that none was as large. */
  private static final int SHUFFLES = 19;

  @Parameters(
      paramLabel = "FILE",
      description = "Tables with a header and no gaps; default those kept for the report.")
  List<Path> files = List.of();

  @Option(names = "--development", description = "The tables that estimators are developed on.")
  boolean development;

  @Option(
      names = "--part",
      split = ",",
      description = "Any of information, pairs, drift, splits and nulls; default all.")
  List<String> parts = List.of("information", "pairs", "drift", "splits", "nulls");

  @Override
  public void run() {
    List<MixedTable> tables = tables();
    for (String part : parts) {
      report(
          "planted-" + part,
          switch (part) {
            case "information" -> errors(part, tables, 12, PlantedStudy::information);
            case "pairs" -> errors(part, tables, 40, PlantedStudy::pair);
            case "drift" -> errors(part, tables, 12, PlantedStudy::drift);
            case "splits" -> errors(part, tables, 5, PlantedStudy::split);
            case "nulls" -> nulls(tables);
            default -> throw new IllegalArgumentException("there is no part " + part);
          });
    }
  }

  private List<MixedTable> tables() {
    if (small) {
      return List.of(MixedTable.invented(200, new Draws("table", 0)));
    }
    List<Path> usual = (development ? DEVELOPMENT : REPORT).stream().map(data::resolve).toList();
    return (files.isEmpty() ? usual : files).stream().map(MixedTable::read).toList();
  }

  private static double[] information(MixedTable table, Draws draws) {
    Planted planted =
        draws.below(2) == 0 ? Planted.classes(table, draws) : Planted.measurement(table, draws);
    return against(
        planted.truth(),
        lean(MutualInformation.shannon())
            .withDiscrete(table.text())
            .estimate(planted.first(), planted.second()));
  }

  private static double[] pair(MixedTable table, Draws draws) {
    return information(table.only(draws.below(table.dimension())), draws);
  }

  /** A third of the cases have no drift. */
  private static double[] drift(MixedTable table, Draws draws) {
    return divergence(
        table, Planted.drift(table, draws.below(3) == 0 ? 0 : draws.between(0.5, 1.3), draws));
  }

  private static double[] split(MixedTable table, Draws draws) {
    int[] rows = draws.permutation(table.rows());
    return divergence(
        table,
        new Planted(
            table.sample(Arrays.copyOf(rows, rows.length / 2)),
            table.sample(Arrays.copyOfRange(rows, rows.length / 2, rows.length)),
            0));
  }

  private static double[] divergence(MixedTable table, Planted planted) {
    return against(
        planted.truth(),
        lean(Divergence.kullbackLeibler())
            .withDiscrete(table.text())
            .estimate(planted.first(), planted.second()));
  }

  private static double[] against(double truth, Estimate estimate) {
    return DoubleStream.concat(DoubleStream.of(truth), Arrays.stream(withEnds(estimate))).toArray();
  }

  private Table errors(
      String part,
      List<MixedTable> tables,
      int usual,
      BiFunction<MixedTable, Draws, double[]> trial) {
    Table result =
        new Table(
            "%.3f",
            "table",
            "cases",
            "mean truth",
            "mean error",
            "covered",
            "median half-width",
            "highest lower end",
            "highest upper end");
    List<double[]> all = new ArrayList<>();
    for (MixedTable table : tables) {
      String name = "planted " + part + " " + seeds + " " + table.name();
      List<double[]> cases =
          List.of(
              Matrices.transposed(repeat(name, trials(usual), draws -> trial.apply(table, draws))));
      result.add(table.name(), cases.size(), summary(cases));
      all.addAll(cases);
    }
    result.add("all", all.size(), summary(all));
    return result;
  }

  private static double[] summary(List<double[]> cases) {
    double[] truth = column(cases, 0);
    double[] value = column(cases, 1);
    double[] lower = column(cases, 2);
    double[] upper = column(cases, 3);
    double[] halfWidths =
        cases.stream().mapToDouble(row -> (row[3] - row[2]) / 2).sorted().toArray();
    return new double[] {
      Moments.of(truth).mean(),
      Moments.of(truth.length, i -> Math.abs(value[i] - truth[i])).mean(),
      Moments.of(
              truth.length, i -> lower[i] <= truth[i] + 1e-9 && truth[i] - 1e-9 <= upper[i] ? 1 : 0)
          .mean(),
      halfWidths[halfWidths.length / 2],
      Arrays.stream(lower).max().orElseThrow(),
      Arrays.stream(upper).max().orElseThrow()
    };
  }

  private Table nulls(List<MixedTable> tables) {
    Table result =
        new Table("%.1f", "condition", "cases", "rejected, %", "warned, %", "rejected unwarned, %");
    for (boolean tight : new boolean[] {false, true}) {
      List<double[]> cases = new ArrayList<>();
      for (MixedTable table : tables) {
        String name = "planted nulls " + tight + " " + seeds + " " + table.name();
        cases.addAll(
            List.of(
                Matrices.transposed(repeat(name, trials(50), draws -> test(table, tight, draws)))));
      }
      result.add(tight ? "the two columns most like X" : "any columns", cases.size(), mean(cases));
    }
    return result;
  }

  /** The test does not depend on the method, so the quick one stands in. */
  private static double[] test(MixedTable table, boolean tight, Draws draws) {
    List<Sample> sides = Planted.conditionalNull(table, tight, draws);
    Estimate estimate =
        lean(MutualInformation.shannon())
            .withMethod(Method.KNN)
            .withDiscrete(table.text())
            .withPermutations(SHUFFLES)
            .estimate(sides.get(0), sides.get(1), sides.get(2));
    boolean rejected = estimate.pValue().orElse(1) <= 0.05;
    boolean warned =
        estimate.warnings().stream()
            .anyMatch(warning -> warning.kind() == Warning.Kind.UNRELIABLE_TEST);
    return new double[] {rejected ? 100 : 0, warned ? 100 : 0, rejected && !warned ? 100 : 0};
  }
}
