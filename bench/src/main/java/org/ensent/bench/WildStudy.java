package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.wild.RealTable;
import org.ensent.bench.wild.Wild;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "wild",
    description = "The error and the coverage of entropy on wild densities, beside the peers'.")
final class WildStudy extends Study {

  /** The truth is the mean of −ln f over this many times the rows, to a fifth of their noise. */
  private static final int TRUTH_FACTOR = 25;

  @Option(names = "--kinds", split = ",", description = "Default all but TAME and JUMPS.")
  List<Wild> kinds = List.of(Wild.TWINS, Wild.EQUATIONS, Wild.WARPED, Wild.EDGES, Wild.CLUSTERS);

  @Option(names = "--rows", split = ",", description = "Default 4000.")
  List<Integer> sizes = List.of(4000);

  @Option(names = "--dimensions", split = ",", description = "Default 2 to 11.")
  List<Integer> dimensions = IntStream.rangeClosed(2, 11).boxed().toList();

  @Option(names = "--densities", description = "For each kind and dimension; default 2.")
  int densities = 2;

  /** One estimator on one density. The width is the half-width over the RMSE about the truth. */
  private record Mark(double score, double rmse, double covered, double width) {}

  private record Density(Wild kind, int d, List<Mark> marks) {}

  @Override
  public void run() {
    List<RealTable> tables = realTables();
    List<String> names = new ArrayList<>(List.of("auto", "knn", "KL k=1", "KL k=4", "KL weighted"));
    release().ifPresent(unused -> names.add("the other build"));
    for (int rows : small ? List.of(200) : sizes) {
      List<Density> all = new ArrayList<>();
      for (Wild kind : kinds) {
        for (int d : small ? List.of(2) : dimensions) {
          for (int index = 0; index < (small ? 1 : densities); index++) {
            String name = "wild " + seeds + " " + kind + " d=" + d + " no=" + index;
            all.add(
                new Density(
                    kind,
                    d,
                    marks(name + " T=" + rows, kind.draw(d, tables, new Draws(name, 0)), d, rows)));
          }
        }
      }
      Table table =
          new Table(
              "%.3f",
              "densities", "estimator", "score", "mean RMSE", "covered", "half-width in errors");
      summarise(table, "all", all, names);
      summarise(table, "d >= 5", all.stream().filter(each -> each.d >= 5).toList(), names);
      kinds.forEach(
          kind ->
              summarise(
                  table,
                  kind.toString(),
                  all.stream().filter(each -> each.kind == kind).toList(),
                  names));
      report("wild-" + rows, table);
    }
  }

  private List<Mark> marks(String name, Law law, int d, int rows) {
    Optional<Release> other = release();
    int truthRows = TRUTH_FACTOR * rows / 2;
    double truth =
        Moments.of(
                repeat(
                    "truth " + name,
                    2,
                    draws -> new double[] {law.surprisals(law.sample(truthRows, d, draws)).mean()})[
                    0])
            .mean();
    double[][] figures =
        repeat(name, trials(2), draws -> trial(law.sample(rows, d, draws), law, other));
    double spread = rmse(figures[1], 0);
    List<Mark> marks = new ArrayList<>();
    for (int first = 2; first < figures.length; first += 2) {
      double[] values = figures[first];
      double[] halves = figures[first + 1];
      double[] errors = values.clone();
      Vectors.addMultiple(errors, -1, figures[0]);
      // The luck of the rows is known, so it need not be measured from so few samples.
      double rmse = Math.hypot(rmse(errors, 0), spread / Math.sqrt(rows));
      marks.add(
          new Mark(
              Math.max(1, Math.sqrt(rows) * rmse / Math.max(spread, 0.5)),
              rmse,
              Moments.of(values.length, i -> Math.abs(values[i] - truth) <= halves[i] ? 1 : 0)
                  .mean(),
              Moments.of(halves).mean() / rmse));
    }
    return marks;
  }

  /** The mean and the spread of −ln f, and then each estimator's value and half-width. */
  private static double[] trial(double[][] sample, Law law, Optional<Release> other) {
    Moments oracle = law.surprisals(sample);
    List<double[]> parts = new ArrayList<>();
    parts.add(new double[] {oracle.mean(), oracle.standardDeviation()});
    parts.add(figures(lean(Entropy.shannon()).estimate(sample)));
    parts.add(figures(lean(Entropy.shannon()).withMethod(Method.KNN).estimate(sample)));
    Arrays.stream(Peers.entropies(sample)).forEach(value -> parts.add(new double[] {value, 0}));
    other.ifPresent(release -> parts.add(release.estimate("Entropy", "shannon", sample)));
    return parts.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private static void summarise(
      Table table, String group, List<Density> densities, List<String> names) {
    for (int j = 0; j < names.size() && !densities.isEmpty(); j++) {
      int estimator = j;
      List<Mark> marks = densities.stream().map(each -> each.marks.get(estimator)).toList();
      double[] plain =
          mean(marks.stream().map(mark -> new double[] {mark.rmse, mark.covered}).toList());
      double[] geometric =
          geometricMean(marks.stream().map(mark -> new double[] {mark.score, mark.width}).toList());
      table.add(
          group,
          names.get(j),
          geometric[0],
          plain[0],
          geometric[1] > 0 ? List.of(plain[1], geometric[1]) : List.of("", ""));
    }
  }
}
