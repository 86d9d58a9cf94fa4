package org.ensent.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.Estimate;
import org.ensent.Estimator;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.wild.RealTable;
import org.ensent.internal.math.Moments;
import org.ensent.internal.work.Workers;
import org.ensent.weightgen.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What the studies share: seeded trials that are kept on disk, by build, so that a run can be
 * resumed.
 */
abstract class Study implements Runnable {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "For results, and the trials already done; default bench/target/results.")
  Path out = Path.of("bench/target/results");

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Samples for each figure; each study has its own default.")
  @Nullable Integer trials;

  @Option(names = "--small", description = "A few small cases, to check that the study runs.")
  boolean small;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the public data sets; default ../shared/data.")
  Path data = Path.of("../shared/data");

  @Option(
      names = "--against",
      paramLabel = "JAR",
      description =
          "Another build's ensent.jar, to compare with where a study has a column for that.")
  @Nullable Path otherJar;

  @Option(
      names = "--seeds",
      paramLabel = "NAME",
      description = "Any word gives other wild or planted cases. Never develop on the default.")
  String seeds = "report";

  final Optional<Release> release() {
    return Optional.ofNullable(otherJar).map(Release::new);
  }

  /** The value and the half-width of an interval that is even on both sides. */
  static double[] figures(Estimate estimate) {
    return new double[] {estimate.value(), estimate.interval().upper() - estimate.value()};
  }

  /** The value and the ends of the interval. */
  static double[] withEnds(Estimate estimate) {
    return new double[] {
      estimate.value(), estimate.interval().lower(), estimate.interval().upper()
    };
  }

  /** A small run makes do with an invented table. */
  final List<RealTable> realTables() {
    return small ? inventedTables() : RealTable.usualIn(data);
  }

  static List<RealTable> inventedTables() {
    return List.of(
        new RealTable("invented", Law.gaussian(0.5).sample(300, 3, new Draws("table", 0))));
  }

  /** What the estimates are made with: the trials, not the estimators, share out the cores. */
  static <E extends Estimator<E>> E lean(E estimator) {
    return estimator.withThreads(1).withDriftCheck(false);
  }

  final int trials(int usual) {
    return trials != null ? trials : small ? 2 : usual;
  }

  /** As [figure][trial]. Each trial's random stream depends on the name and its number alone. */
  final double[][] repeat(String name, int count, Function<Draws, double[]> trial) {
    Path file =
        file(
            "trials/"
                + Build.FINGERPRINT
                + (otherJar == null ? "" : "-" + Build.ofJar(otherJar))
                + "/"
                + name.replaceAll("[^\\w.=]+", "-")
                + ".csv");
    try {
      List<String> lines =
          new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
      Workers workers = Workers.of(Runtime.getRuntime().availableProcessors());
      while (lines.size() < count) {
        int done = lines.size();
        lines.addAll(
            workers.map(
                Math.min(count - done, 25 * workers.threads()),
                i ->
                    Arrays.stream(trial.apply(new Draws(name, done + i)))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(","))));
        AtomicFile.write(file, String.join("\n", lines).getBytes(UTF_8));
      }
      List<String[]> cells = lines.stream().limit(count).map(line -> line.split(",", -1)).toList();
      return IntStream.range(0, cells.get(0).length)
          .mapToObj(j -> cells.stream().mapToDouble(row -> Double.parseDouble(row[j])).toArray())
          .toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final Path file(String name) {
    try {
      Files.createDirectories(out.resolve(name).getParent());
      return out.resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final void report(String name, Table table) {
    table.save(file(name + ".csv"));
    System.out.println(name + "\n\n" + table);
  }

  static double rmse(double[] estimates, double truth) {
    return Math.sqrt(
        Arrays.stream(estimates).map(x -> (x - truth) * (x - truth)).average().orElseThrow());
  }

  static double[] rmse(double[][] estimates, double truth) {
    return Arrays.stream(estimates).mapToDouble(each -> rmse(each, truth)).toArray();
  }

  /** Of each column of some rows. */
  static double[] mean(List<double[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToDouble(j -> Moments.of(column(rows, j)).mean())
        .toArray();
  }

  static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  static double[] geometricMean(List<double[]> rows) {
    return Arrays.stream(
            mean(rows.stream().map(row -> Arrays.stream(row).map(Math::log).toArray()).toList()))
        .map(Math::exp)
        .toArray();
  }
}
