package org.ensent.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.ensent.Divergence;
import org.ensent.Entropy;
import org.ensent.Estimate;
import org.ensent.Functional;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.TransferEntropy;
import org.ensent.Unit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On two executor processes, against the same estimates in this JVM. */
class ClusterTest {
  private static final List<String> ALL = List.of("a", "b", "c");
  private final SparkSession spark = Cluster.SPARK;

  @TempDir Path folder;

  @BeforeEach
  void useASmallPilot() {
    spark.conf().set("spark.ensent.pilotRows", 3000);
  }

  /** A Gaussian chain, whose entropy is 3/2 ln(2πe) + 2 ln(step). */
  private static double[][] chain(int rows, double step, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> {
              double a = random.nextGaussian();
              double b = a + step * random.nextGaussian();
              return new double[] {a, b, b + step * random.nextGaussian()};
            })
        .limit(rows)
        .toArray(double[][]::new);
  }

  private Dataset<Row> table(double[][] rows, int partitions) {
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(
                Arrays.stream(rows)
                    .map(row -> RowFactory.create(row[0], row[1], row[2]))
                    .collect(Collectors.toList()),
                partitions),
        StructType.fromDDL("a double, b double, c double"));
  }

  private static Sample column(double[][] rows, int j) {
    return Sample.ofColumns(
        List.of(ALL.get(j)), Arrays.stream(rows).mapToDouble(row -> row[j]).toArray());
  }

  private static double value(Dataset<Row> result) {
    return result.first().<Double>getAs("estimate");
  }

  private static void assertAlike(Dataset<Row> result, Estimate here) {
    assertThat(value(result))
        .as(here.toString())
        .isCloseTo(here.value(), within(here.standardError() / 2));
  }

  @Test
  void groupsGiveTheBitsOfOneMachineAndFailAlone() {
    double[][] first = chain(500, 1, 1);
    Dataset<Row> rows =
        table(first, 3)
            .withColumn("g", functions.lit("good"))
            .union(table(chain(5, 1, 2), 1).withColumn("g", functions.lit("few")));
    List<Row> entropies =
        Groups.of(rows, "g")
            .estimate(Entropy.renyi(0.8).withUnit(Unit.BITS)::estimate, ALL)
            .sort("g")
            .collectAsList();
    assertThat(entropies.get(0).<String>getAs("error")).contains("too few rows");
    assertThat(entropies.get(1).<Double>getAs("estimate"))
        .isEqualTo(Entropy.renyi(0.8).withUnit(Unit.BITS).estimate(first).value());
    double[][] other = chain(400, 2, 3);
    assertThat(
            value(
                Groups.of(table(first, 2))
                    .against(table(other, 2), Divergence.jensenShannon()::estimate, ALL)))
        .isEqualTo(Divergence.jensenShannon().estimate(first, other).value());
  }

  @Test
  void aCollationThatIgnoresCaseSplitsNoGroup() {
    String key =
        "if(a > 0, 'x', 'X')" + (spark.version().startsWith("3") ? "" : " collate UTF8_LCASE");
    Dataset<Row> rows = table(chain(200, 1, 9), 2).withColumn("g", functions.expr(key));
    assertThat(
            Groups.of(rows, "g")
                .orderedBy("b")
                .estimate(Entropy.shannon().withMethod(Method.KNN)::estimate, List.of("c"))
                .count())
        .isEqualTo(2);
  }

  @Test
  void aTimeSeriesTakesItsOrderFromAColumn() {
    double[][] rows = chain(400, 1, 4);
    IntStream.range(0, rows.length).forEach(t -> rows[t][2] = t);
    TransferEntropy transfer = TransferEntropy.shannon().withMaxLag(3);
    Groups groups = Groups.of(table(rows, 2).repartition(3));
    assertThat(
            value(groups.orderedBy("c").estimate(transfer::estimate, List.of("a"), List.of("b"))))
        .isEqualTo(transfer.estimate(column(rows, 0), column(rows, 1)).value());
    assertThat(
            groups
                .estimate(transfer::estimate, List.of("a"), List.of("b"))
                .first()
                .<String>getAs("error"))
        .contains("orderedBy");
  }

  @Test
  void aWholeTableGivesTheEntropyOfOneMachineOnAnyPartitions() throws IOException {
    double[][] rows = chain(30_000, 1, 5);
    Entropy knn = Entropy.shannon().withMethod(Method.KNN);
    double found = value(WholeTable.of(table(rows, 5)).estimate(knn, ALL));
    assertThat(found).isCloseTo(knn.estimate(rows).value(), within(1e-6));
    // The first attempt at each partition fails.
    String marks = folder.toString();
    Dataset<Row> flaky =
        spark.createDataFrame(
            table(rows, 2)
                .javaRDD()
                .map(
                    row -> {
                      if (TaskContext.get().attemptNumber() == 0) {
                        Files.writeString(Path.of(marks, "failed"), "");
                        throw new IOException("a lost disk");
                      }
                      return row;
                    }),
            table(rows, 1).schema());
    assertThat(value(WholeTable.of(flaky).estimate(knn, ALL))).isCloseTo(found, within(1e-12));
    assertThat(folder.resolve("failed")).exists();
  }

  @Test
  void theOtherMeasuresAgreeWithinHalfTheirError() {
    // Both tables pass the pilot, so the cluster does the search.
    double[][] rows = chain(8000, 1, 6);
    double[][] other = chain(6000, 1.5, 7);
    WholeTable whole = WholeTable.of(table(rows, 3));
    // The default fits its models to the pilot alone, so it is held to the truth, within three
    // errors of that.
    assertCovers(
        whole.estimate(Entropy.shannon().withConfidence(0.999), ALL),
        1.5 * Math.log(2 * Math.PI * Math.E),
        3 * Math.sqrt(1.5 / 3000));
    Functional power = Functional.power(0.7).withMethod(Method.KNN);
    assertAlike(whole.estimate(power, ALL), power.estimate(rows));
    MutualInformation information = MutualInformation.shannon().withMethod(Method.KNN);
    assertAlike(
        whole.estimate(information, List.of("a"), List.of("b")),
        information.estimate(column(rows, 0), column(rows, 1)));
    assertAlike(
        whole.estimate(information, List.of("a"), List.of("b"), List.of("c")),
        information.estimate(column(rows, 0), column(rows, 1), column(rows, 2)));
    for (Divergence divergence : List.of(Divergence.kullbackLeibler(), Divergence.henzePenrose())) {
      assertAlike(
          whole.estimate(divergence.withMethod(Method.KNN), table(other, 2), ALL),
          divergence.withMethod(Method.KNN).estimate(rows, other));
    }
  }

  private static void assertCovers(Dataset<Row> result, double truth, double mostError) {
    Row row = result.first();
    List<Double> interval = row.getList(row.fieldIndex("interval"));
    assertThat(truth)
        .as(row.toString())
        .isBetween(interval.get(0), interval.get(1))
        .isCloseTo(row.<Double>getAs("estimate"), within(mostError));
  }

  @Test
  void aFewRowsEvaluateAgainstAllWithTiesClassesAndGaps() {
    Dataset<Row> rounded =
        table(chain(60_000, 1, 8), 4)
            .selectExpr(
                "round(a, 1) a",
                "round(b, 1) b",
                "if(c > 100 or abs(hash(c)) % 100 = 0, null, c) c",
                "if(a > 0, 'up', 'down') sign");
    Dataset<Row> entropy =
        WholeTable.of(rounded)
            .estimate(
                Entropy.shannon().withMaxEvaluations(3000).withConfidence(0.999),
                List.of("a", "b"));
    assertCovers(entropy, Math.log(2 * Math.PI * Math.E), 0.07);
    assertThat(entropy.first().<Long>getAs("rows")).isEqualTo(60_000);
    assertThat(entropy.first().toString())
        .contains("rounded", "evaluated against all 60000")
        .doesNotContain("duplicates");
    MutualInformation information =
        MutualInformation.shannon().withMaxEvaluations(3000).withConfidence(0.999);
    Dataset<Row> shared = WholeTable.of(rounded).estimate(information, List.of("b"), List.of("c"));
    assertCovers(shared, Math.log(3) / 2, 0.06);
    assertThat(shared.first().toString()).contains("of 60000 rows for missing values");
    assertThat(
            value(
                WholeTable.of(rounded)
                    .estimate(
                        information.withMethod(Method.KNN), List.of("sign"), List.of("sign"))))
        .isCloseTo(Math.log(2), within(0.01));
  }

  @Test
  void copiesAreDropped() {
    Dataset<Row> once = table(chain(20_000, 1, 9), 2);
    WholeTable twice = WholeTable.of(once.union(once.limit(2000)));
    Entropy knn = Entropy.shannon().withMethod(Method.KNN).withMaxEvaluations(1000);
    assertThat(twice.estimate(knn, ALL).first().<Long>getAs("rows")).isEqualTo(20_000);
    assertThat(
            WholeTable.of(once.union(table(new double[][] {{1e6, 0, 0}}, 1)))
                .estimate(knn, ALL)
                .first()
                .toString())
        .contains("outlier");
    assertThat(twice.estimate(knn.withDuplicatesDropped(true), ALL).first().<Long>getAs("rows"))
        .isEqualTo(20_000);
  }

  @Test
  void groupsTakeClustersAndCounts() {
    double[][] rows = chain(200, 1, 12);
    IntStream.range(0, rows.length).forEach(row -> rows[row][2] = 1 + row % 20);
    Groups all = Groups.of(table(rows, 1));
    Entropy knn = Entropy.shannon().withMethod(Method.KNN);
    assertThat(value(all.clusteredBy("c").estimate(knn::estimate, List.of("a"))))
        .isEqualTo(knn.estimate(column(rows, 0).withClusters(column(rows, 2).values(0))).value());
    assertThat(all.countedBy("c").estimate(knn::estimate, List.of("a")).first().<Long>getAs("rows"))
        .isEqualTo(2100);
  }

  @Test
  void groupsTakeTextAsClassesAndKeepANullKey() {
    Dataset<Row> rows =
        table(chain(600, 1, 11), 2)
            .selectExpr("if(c > 0, 'high', null) g", "if(a > 0, 'NA', 'EU') sign");
    List<Row> results =
        Groups.of(rows, "g")
            .estimate(Entropy.shannon()::estimate, List.of("sign"))
            .sort("g")
            .collectAsList();
    assertThat(results).map(row -> row.<String>getAs("g")).containsExactly(null, "high");
    // The signs of two Gaussians with the correlation 1/√3 agree in 70% of the rows.
    assertThat(results)
        .allSatisfy(
            row ->
                assertThat(row.<Double>getAs("estimate"))
                    .isCloseTo(-0.7 * Math.log(0.7) - 0.3 * Math.log(0.3), within(0.08)));
  }

  @Test
  void theManualsExampleCompiles() throws IOException {
    Matcher example =
        Pattern.compile("(?ms)^```java\n(.*?)^```")
            .matcher(Files.readString(Path.of("../docs/spark.md")));
    assertThat(example.find()).isTrue();
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            "import java.util.*; import org.apache.spark.sql.*; import org.ensent.*;"
                + " import org.ensent.spark.*; class Manual { void run(Dataset<Row> table) {"
                + example.group(1)
                + "}}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
  }
}
