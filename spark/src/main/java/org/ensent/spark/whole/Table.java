package org.ensent.spark.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.spark.sql.SparkSession;
import org.ensent.internal.check.Checks;
import org.ensent.internal.data.Columns;
import org.ensent.internal.design.Copies;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Refusal;

/** A table on the executors, with a seeded part of it on the driver: the pilot. */
final class Table implements AutoCloseable {
  /** Unless the estimator says otherwise. Choosing them leaves about 0.003 nats of noise. */
  private static final int USUAL_EVALUATIONS = 200_000;

  /** The pilot holds the rows that evaluate, up to this many values. */
  private static final int MOST_PILOT_VALUES = 4_000_000;

  /** The driver holds each evaluating row's distances, so they come in batches. */
  private static final int ROWS_PER_BATCH = 200_000;

  private final List<String> names;
  private final Shards shards;
  private final long gaps;
  private final boolean isNumbered;
  private final boolean dropsRepeats;
  private final long evaluations;
  private final Block pilot;
  private final double pilotShare;
  private final List<RankedColumn> ranked;

  Table(Source source, Options options) {
    names = source.names();

    evaluations =
        options.get(Setting.MAX_EVALUATIONS) == Integer.MAX_VALUE
            ? USUAL_EVALUATIONS
            : options.get(Setting.MAX_EVALUATIONS);
    SparkSession spark = source.spark();
    long pilotRows =
        Long.parseLong(
            spark
                .conf()
                .get(
                    "spark.ensent.pilotRows",
                    Long.toString(
                        Math.min(
                            Math.max(USUAL_EVALUATIONS, evaluations),
                            MOST_PILOT_VALUES / names.size()))));
    Shards read = Shards.read(source, options.seed());
    Census census = read.census();
    if (!census.fault().isEmpty() || census.rows() == 0) {
      read.close();
      throw new Refusal(
          census.fault().isEmpty()
              ? "no row has a value in each of " + names + "; choose other columns"
              : census.fault());
    }
    gaps = census.gaps();
    Block first = read.between(0, (double) pilotRows / census.rows());
    // Equal rows share a key, so a pilot takes all or none of them, and shows them at their true
    // rate.
    // Neighbours across executors cannot keep a record's copies apart, so one of each stays.
    dropsRepeats =
        options.preparation().dropDuplicates()
            || (!options.get(Setting.INDEPENDENT)
                && first.rows() > 0
                && Copies.areAmong(new Columns(names, first.values())));
    double expected = (double) Math.min(pilotRows, census.rows());
    isNumbered =
        dropsRepeats
            || first.repeats()
            || Math.abs(first.rows() - expected) > 6 * Math.sqrt(expected)
            || pilotRows < Math.min(evaluations, census.rows());
    if (isNumbered) {
      try (read) {
        shards = read.numbered(spark, dropsRepeats, options.seed());
      }
    } else {
      shards = read;
    }
    pilotShare = (double) pilotRows / rows();
    pilot = isNumbered ? shards.between(0, pilotShare) : first;
    ranked = pilotColumns().ranked(options.workers());
  }

  long rows() {
    return shards.census().rows();
  }

  List<String> names() {
    return names;
  }

  Shards shards() {
    return shards;
  }

  Block pilot() {
    return pilot;
  }

  boolean isAllPilot() {
    return pilot.rows() == rows();
  }

  Columns pilotColumns() {
    return new Columns(names, pilot.values());
  }

  List<RankedColumn> ranked() {
    return ranked;
  }

  /** Whether rows may be equal where the pilot shows no ties. */
  boolean mayRepeat() {
    return isNumbered;
  }

  /** The rows that evaluate, by rising key, so that the pilot's come first. */
  <T> List<T> mapBatches(Function<Block, T> work) {
    double end = Math.min(1, (double) evaluations / rows());
    int batches = (int) ((Math.min(evaluations, rows()) - 1) / ROWS_PER_BATCH + 1);
    List<T> results = new ArrayList<>();
    for (int i = 0; i < batches; i++) {
      double from = end * i / batches;
      double to = i + 1 == batches ? end : end * (i + 1) / batches;
      results.add(
          work.apply(to <= pilotShare ? pilot.between(from, to) : shards.between(from, to)));
    }
    return results;
  }

  /**
   * Exact if all rows evaluate, so that the units are those of one machine; otherwise the pilot's.
   */
  DoubleUnaryOperator quantiles(int column) {
    Map<Double, Double> exact =
        evaluations >= rows() && !isAllPilot()
            ? shards.quantiles(column, List.of(0.1, 0.5, 0.9))
            : Map.of();
    return share -> exact.getOrDefault(share, ranked.get(column).quantile(share));
  }

  /** Notes on what only the whole table shows. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (gaps > 0) {
      notes.add(
          "Dropped "
              + gaps
              + " of "
              + (gaps + rows() + (dropsRepeats ? shards.census().repeats() : 0))
              + " rows for missing values.");
    }
    if (dropsRepeats) {
      notes.add("Dropped " + shards.census().repeats() + " repeated rows, as asked.");
    }
    return notes;
  }

  /** Extreme values that the pilot lacks, and that lie as far beyond it as an outlier does. */
  List<Finding> outliers() {
    List<Finding> found = new ArrayList<>();
    for (int j = 0; j < names.size() && !isAllPilot(); j++) {
      double[] extremes = {shards.census().least()[j], shards.census().greatest()[j]};
      String name = names.get(j);
      Checks.outlier(
              RankedColumn.of(
                  DoubleStream.concat(Arrays.stream(pilot.columns()[j]), Arrays.stream(extremes))
                      .toArray()))
          .ifPresent(value -> found.add(new Finding.Outlier(name, value)));
    }
    return found;
  }

  @Override
  public void close() {
    shards.close();
  }
}
