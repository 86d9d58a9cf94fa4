package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.Support;
import org.ensent.bench.data.BetaMixture;
import org.ensent.internal.math.Moments;

/** The paper's distribution tests, on 0.75 Beta(a,a)^6 + 0.25 uniform. */
record TestingExperiments(Study study) {
  private static final List<Method> METHODS =
      List.of(Method.AUTO, Method.PAPER, Method.STANDARD, Method.TRUNCATED);
  private static final double[] DELTAS = {0, 0.2, 0.4, 0.6, 0.8, 1};
  private static final double NULL_SHAPE = 10;
  private static final double BIN = 0.04;

  private static BetaMixture density(double a) {
    return new BetaMixture(a, 0.75, 6);
  }

  /** Each method's entropy, and then the log-likelihood ratio of each δ against the null. */
  private double[][] statistics(String role, double a, int rows, int trials) {
    Entropy entropy = Study.lean(Entropy.shannon()).withSupport(Support.cube(0, 1));
    return study.repeat(
        "testing " + role + " a=" + a + " T=" + rows,
        trials,
        draws -> {
          double[][] sample = density(a).law().sample(rows, 6, draws);
          double underNull = density(NULL_SHAPE).law().surprisals(sample).mean();
          return DoubleStream.concat(
                  METHODS.stream()
                      .mapToDouble(method -> entropy.withMethod(method).estimate(sample).value()),
                  Arrays.stream(DELTAS)
                      .map(
                          delta ->
                              underNull
                                  - density(NULL_SHAPE - delta).law().surprisals(sample).mean()))
              .toArray();
        });
  }

  void twoDensities(int rows, int trials) {
    double[][] first = statistics("null", 6, rows, trials);
    double[][] second = statistics("other", 5, rows, trials);
    Table table =
        new Table(
            "%.4f",
            "method",
            "mean, Beta(6,6)",
            "mean, Beta(5,5)",
            "deflection",
            "AUC",
            "its standard error");
    table.add("true", density(6).entropy(), density(5).entropy(), "", "", "");
    Plot estimates = new Plot("Entropy estimates: Beta(6,6), then Beta(5,5)", "experiment", "nats");
    Plot histograms = new Plot("Estimates under both hypotheses", "nats", "experiments");
    Plot roc = new Plot("ROC, upper left corner", "false alarms", "detections");
    for (int m = 0; m < METHODS.size(); m++) {
      String name = METHODS.get(m).toString();
      Moments a = Moments.of(first[m]);
      Moments b = Moments.of(second[m]);
      table.add(
          name,
          a.mean(),
          b.mean(),
          Math.abs(b.mean() - a.mean()) / Math.sqrt(a.variance() + b.variance()),
          area(first[m], second[m]));
      double[] both =
          DoubleStream.concat(Arrays.stream(first[m]), Arrays.stream(second[m])).toArray();
      estimates.points(name, IntStream.range(0, both.length).asDoubleStream().toArray(), both);
      DoubleSummaryStatistics range = Arrays.stream(both).summaryStatistics();
      double[] centres =
          DoubleStream.iterate(
                  range.getMin() - BIN, x -> x < range.getMax() + 2 * BIN, x -> x + BIN)
              .toArray();
      histograms.curve(
          name,
          centres,
          Arrays.stream(centres)
              .map(x -> both.length * (above(both, x - BIN / 2) - above(both, x + BIN / 2)))
              .toArray());
      double[] cuts = Arrays.stream(first[m]).sorted().skip(trials * 4L / 5).toArray();
      double[] own = first[m];
      double[] other = second[m];
      roc.curve(
          name,
          Arrays.stream(cuts).map(cut -> above(own, cut)).toArray(),
          Arrays.stream(cuts).map(cut -> above(other, cut)).toArray());
    }
    estimates.curve(
        "true",
        new double[] {0, trials, trials, 2 * trials},
        DoubleStream.of(6, 6, 5, 5).map(a -> density(a).entropy()).toArray());
    estimates.save(study.file("paper-estimates.png"));
    histograms.save(study.file("paper-histograms.png"));
    roc.save(study.file("paper-roc.png"));
    study.report("paper-test", table);
  }

  void againstDelta(int rows, int trials) {
    double[][] underNull = statistics("null", NULL_SHAPE, rows, trials);
    List<double[][]> others =
        Arrays.stream(DELTAS)
            .mapToObj(delta -> statistics("other", NULL_SHAPE - delta, rows, trials))
            .toList();
    Table table = new Table("%.3f", "delta", Arrays.stream(DELTAS).boxed().toList());
    Plot plot =
        new Plot(
            "AUC at T = " + rows + ", Beta(10,10) against Beta(10 - delta, 10 - delta)",
            "delta",
            "AUC");
    for (int m = 0; m <= METHODS.size(); m++) {
      List<double[]> areas = new ArrayList<>();
      for (int i = 0; i < DELTAS.length; i++) {
        int statistic = m < METHODS.size() ? m : m + i;
        areas.add(area(underNull[statistic], others.get(i)[statistic]));
      }
      String name = m < METHODS.size() ? METHODS.get(m).toString() : "Neyman-Pearson";
      table.add(name, Study.column(areas, 0));
      plot.line(name, DELTAS, Study.column(areas, 0), Study.column(areas, 1));
    }
    plot.save(study.file("paper-auc.png"));
    study.report("paper-auc", table);
  }

  private static double above(double[] values, double cut) {
    return Moments.of(values.length, i -> values[i] > cut ? 1 : values[i] == cut ? 0.5 : 0).mean();
  }

  /** The area under the ROC curve, and its standard error after DeLong. */
  static double[] area(double[] underNull, double[] other) {
    Moments byNull = Moments.of(underNull.length, i -> above(other, underNull[i]));
    Moments byOther = Moments.of(other.length, i -> above(underNull, other[i]));
    return new double[] {
      byNull.mean(), Math.hypot(byNull.standardError(), byOther.standardError())
    };
  }
}
