package org.ensent.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ensent.Functional;
import org.ensent.Method;
import org.ensent.Sample;
import org.ensent.Support;
import org.ensent.bench.data.BetaMixture;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;

/** The paper's Panter–Dite experiments, on 0.8 Beta(6,6)^d + 0.2 uniform with n = 1 and q = d. */
record PanterDiteExperiments(Study study, IntUnaryOperator trialsAtRows) {
  private static final List<Method> METHODS =
      List.of(
          Method.AUTO,
          Method.PAPER,
          Method.KNN,
          Method.STANDARD,
          Method.TRUNCATED,
          Method.HISTOGRAM,
          Method.PLAIN_KNN,
          Method.GRAPH);

  void againstRows(int[] sizes) {
    List<Moments[]> errors = Arrays.stream(sizes).mapToObj(rows -> squaredErrors(rows, 6)).toList();
    Table table =
        present(
            "T",
            sizes,
            errors,
            new Plot("Panter-Dite factor at d = 6", "T", "mean squared error")
                .logarithmic(true, true),
            trialsAtRows);
    double[] logSizes = Arrays.stream(sizes).mapToDouble(Math::log).toArray();
    Vectors.centre(logSizes);
    table.add(
        "slope of MSE",
        "",
        IntStream.range(0, METHODS.size())
            .mapToObj(
                m ->
                    String.format(
                        Locale.ROOT,
                        "%.2f",
                        Vectors.dot(
                                logSizes,
                                errors.stream()
                                    .mapToDouble(row -> Math.log(row[m].mean()))
                                    .toArray())
                            / Vectors.dot(logSizes, logSizes)))
            .toList());
    study.report("paper-rmse-by-T", table);
  }

  void againstColumns(int rows, int[] dimensions) {
    study.report(
        "paper-rmse-by-d",
        present(
            "d",
            dimensions,
            Arrays.stream(dimensions).mapToObj(d -> squaredErrors(rows, d)).toList(),
            new Plot("Panter-Dite factor at T = " + rows, "d", "mean squared error")
                .logarithmic(false, true),
            d -> trialsAtRows.applyAsInt(rows)));
  }

  private Moments[] squaredErrors(int rows, int d) {
    BetaMixture density = new BetaMixture(6, 0.8, d);
    double truth = density.power(d / (d + 2.0));
    Functional factor = Study.lean(Functional.panterDite(1)).withSupport(Support.cube(0, 1));
    double[][] estimates =
        study.repeat(
            "panter-dite d=" + d + " T=" + rows,
            trialsAtRows.applyAsInt(rows),
            draws -> {
              Sample sample = Sample.ofRows(density.law().sample(rows, d, draws));
              return METHODS.stream()
                  .mapToDouble(method -> factor.withMethod(method).estimate(sample).value())
                  .toArray();
            });
    return Arrays.stream(estimates)
        .map(each -> Moments.of(each.length, i -> Math.pow(each[i] - truth, 2)))
        .toArray(Moments[]::new);
  }

  private Table present(
      String axis, int[] values, List<Moments[]> errors, Plot plot, IntUnaryOperator trials) {
    Table table = new Table("%.4f", axis, "trials", METHODS);
    for (int i = 0; i < values.length; i++) {
      table.add(
          values[i],
          trials.applyAsInt(values[i]),
          Arrays.stream(errors.get(i))
              .map(
                  squares ->
                      String.format(
                          Locale.ROOT,
                          "%.4f ± %.4f",
                          Math.sqrt(squares.mean()),
                          squares.standardError() / 2 / Math.sqrt(squares.mean())))
              .toList());
    }
    for (Method method : METHODS) {
      List<Moments> own = errors.stream().map(row -> row[METHODS.indexOf(method)]).toList();
      plot.line(
          method.toString(),
          Arrays.stream(values).asDoubleStream().toArray(),
          own.stream().mapToDouble(Moments::mean).toArray(),
          own.stream().mapToDouble(Moments::standardError).toArray());
    }
    plot.save(study.file("paper-mse-by-" + axis + ".png"));
    return table;
  }
}
