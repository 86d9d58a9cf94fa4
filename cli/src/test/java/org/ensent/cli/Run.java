package org.ensent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.Json;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return on(new byte[0], arguments);
  }

  /** A command line as typed at the checkout's root, which is the folder above the tests'. */
  static Run inCheckout(String line) {
    Run run = of((Object[]) line.replaceAll("(?<= )(examples/|tables\\b)", "../$1").split(" ", -1));
    return new Run(run.status, run.out.replace("../", ""), run.err.replace("../", ""));
  }

  static Run on(String input, Object... arguments) {
    return on(input.getBytes(UTF_8), arguments);
  }

  static Run on(byte[] input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new Streams(
                new ByteArrayInputStream(input),
                new PrintWriter(out),
                new PrintWriter(err),
                false));
    return new Run(status, out.toString(), err.toString());
  }

  /** A table with a header, whose cells are Gaussian unless {@code row} says otherwise. */
  static String table(String header, int rows, Function<Random, String> row) {
    Random random = Run.random(7);
    return header
        + "\n"
        + Stream.generate(() -> row.apply(random) + "\n").limit(rows).collect(Collectors.joining());
  }

  List<Json> lines() {
    assertThat(status).as(err).isZero();
    return out.lines().map(line -> Json.parse(line.getBytes(UTF_8))).toList();
  }

  Json json() {
    assertThat(lines()).hasSize(1);
    return lines().get(0);
  }

  double estimate() {
    return json().get("estimate").number();
  }

  double lower() {
    return end(1, Double.NEGATIVE_INFINITY);
  }

  double upper() {
    return end(2, Double.POSITIVE_INFINITY);
  }

  /** Of the first result, whatever the exit status. */
  private double end(int side, double open) {
    Matcher interval = Pattern.compile("\"interval\":\\[(.*?),(.*?)]").matcher(out);
    assertThat(interval.find()).as(err).isTrue();
    return interval.group(side).equals("null") ? open : Double.parseDouble(interval.group(side));
  }

  void assertCovers(double truth, String kindOfWarning) {
    assertThat(out).contains('"' + kindOfWarning + '"');
    assertThat(truth).isBetween(lower(), upper());
  }

  int rows() {
    return (int) json().get("rows").number();
  }

  List<String> columns() {
    return json().get("columns").items().stream().map(Json::text).toList();
  }

  void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
  }

  /** Every random sample of the tests comes from here, so -Densent.seed=N changes them all. */
  static Random random(long seed) {
    return new Random(seed + 7919 * Long.getLong("ensent.seed", 0));
  }

  /** With JSON output, on the files in faults. {@code NAME_*} stands for a pair. */
  static Run onFaults(String line) {
    String paths =
        line.replaceAll("(\\w+)_\\*", "$1_a.csv $1_b.csv")
            .replaceAll("(?<= )(\\w+\\.(csv|txt|xlsx))", "src/test/resources/faults/$1");
    return of((Object[]) (paths + " --format json").split(" ", -1));
  }
}
