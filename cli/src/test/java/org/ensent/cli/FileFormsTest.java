package org.ensent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them. */
class FileFormsTest {
  private static final String CLEAN =
      Run.table(
          "größe,mass,kind",
          60,
          r ->
              String.format(
                  Locale.ROOT,
                  "%.3f,%.2f,%s",
                  r.nextGaussian(),
                  5000 + 900 * r.nextGaussian(),
                  r.nextBoolean() ? "a" : "b"));
  private static final String GROUPED =
      CLEAN.replace(',', ';').replaceAll(";(\\d)(\\d{3}\\.)", ";$1_$2");
  private static final double EXPECTED = expected();

  private static double expected() {
    double[][] rows =
        CLEAN
            .lines()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(","))
                        .limit(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toArray(double[][]::new);
    return Entropy.shannon().withMethod(Method.KNN).estimate(rows).value();
  }

  private static Run entropy(byte[] input, String... more) {
    return Run.on(
        input,
        Stream.concat(Stream.of("entropy", "-", "--format=json", "--method=knn"), Stream.of(more))
            .toArray());
  }

  private static Run entropy(String input, String... more) {
    return entropy(input.getBytes(UTF_8), more);
  }

  private static DataFile read(InputStream in) {
    return Formats.read("-", in, ReadOptions.NONE, ColumnRequest.numeric(List.of(), null));
  }

  private static String numbered(String header) {
    AtomicInteger row = new AtomicInteger();
    return CLEAN
        .lines()
        .map(line -> (row.getAndIncrement() == 0 ? header : row.get() - 2 + ",") + line + "\n")
        .collect(Collectors.joining());
  }

  static Stream<String> forms() {
    String body = CLEAN.substring(CLEAN.indexOf('\n') + 1);
    return Stream.of(
        CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   ").replace("\n", " \n  "),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', ' ').replace('.', ','),
        GROUPED.replace('_', ','),
        GROUPED.replace('.', ',').replace('_', '.'),
        GROUPED.replace('_', '\u202f'),
        GROUPED.replace('_', '\''),
        GROUPED.replace('_', ',').replaceAll("([^;\n]+)", "\"$1\"").replace(';', ','),
        CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.strip(),
        "\ufeff" + CLEAN,
        CLEAN.replace('-', '−'),
        body,
        "Survey of 2024\n\n" + CLEAN,
        "Survey,,\n,,\n" + CLEAN,
        "Survey of 2024\n" + body,
        "sep=;\n" + CLEAN.replace(',', ';'),
        "# made by a script, v2\n" + CLEAN.replace("a\n", "a\n# checked, twice\n"),
        "# " + CLEAN,
        CLEAN.replace("a\n", "a\n\n,,\n"),
        CLEAN.replace("\n", ",\n"),
        numbered(","),
        numbered(""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("forms")
  void eachFormGivesTheCleanResult(String text) {
    assertThat(entropy(text).estimate()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252", "UTF-8"})
  void eachEncodingKeepsTheNamesAlsoUnderGzip(String encoding) throws IOException {
    byte[] plain = CLEAN.getBytes(Charset.forName(encoding));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(plain);
    }
    assertThat(entropy(plain, "--columns", "größe,MASS").estimate()).isEqualTo(EXPECTED);
    assertThat(entropy(zipped.toByteArray(), "--columns", "Größe,2").estimate())
        .isEqualTo(EXPECTED);
    entropy(Arrays.copyOf(zipped.toByteArray(), 200)).assertRefused("cut short");
  }

  @Test
  void rowsAreDroppedOnlyForGapsInTheColumnsUsed() {
    String gappy = CLEAN + "NA,1.5,a\nNaN,2.5,a\n?,3.5,a\nnull,4.5,a\n,5.5,a\n";
    Run both = entropy(gappy);
    assertThat(both.estimate()).isEqualTo(EXPECTED);
    assertThat(both.err()).contains("Dropped 5 of 65 rows");
    assertThat(entropy(gappy, "--columns", "mass").json().get("rows").number()).isEqualTo(65);
    assertThat(entropy(CLEAN + "0.5,-999,a\n", "--missing=-999").estimate()).isEqualTo(EXPECTED);
  }

  @Test
  void faultsAreReportedWithTheirPlace() {
    entropy(CLEAN + "\n0.5,heavy,a\n").assertRefused("line 63", "'mass'", "'heavy'");
    entropy(CLEAN + "0.5,12d,a\n").assertRefused("line 62", "'12d'");
    entropy(CLEAN + "-inf,12,a\n").assertRefused("line 62", "infinite");
    entropy(CLEAN + "0.5,12,a,9\n").assertRefused("line 62", "4 cells");
    entropy(CLEAN + "0.5,12,\"a\n0.1,3,b\n").assertRefused("line 62", "quote");
    entropy(CLEAN + "NA,1,a\n0.5,-12,a\n", "--support=:,0:")
        .assertRefused("line 63", "'mass'", "support");
    entropy("").assertRefused("no rows");
    entropy("a,b\n").assertRefused("no rows");
    entropy(new byte[] {'P', 'K', 3, 4, 0}).assertRefused("damaged", "save it as CSV");
  }

  @Test
  void anAmbiguousFileNamesTheOptionThatSettlesIt() {
    String thousands =
        Run.table(
            "a;b",
            40,
            r ->
                String.format(
                    Locale.ROOT, "%,d;%,d", 1000 + r.nextInt(9000), 1000 + r.nextInt(9000)));
    entropy(thousands).assertRefused("line 2", "--decimal");
    assertThat(
            entropy(thousands, "--decimal=point").estimate()
                - entropy(thousands, "--decimal=comma").estimate())
        .isCloseTo(2 * Math.log(1000), within(1e-9));

    String oneColumn =
        Run.table("x", 40, r -> String.format(Locale.GERMANY, "%.4f", r.nextGaussian()));
    assertThat(entropy(oneColumn).estimate())
        .isEqualTo(entropy(oneColumn.replace(',', '.')).estimate());
    entropy(oneColumn.substring(2)).assertRefused("--delimiter none");
  }

  @Test
  void anEndlessLineIsRefusedWithoutReadingIt() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            Arrays.fill(target, offset, offset + length, (byte) '1');
            return length;
          }
        };
    assertThatThrownBy(() -> read(endless)).hasMessageContaining("limit of 1048576 characters");
    InputStream later =
        new SequenceInputStream(
            new ByteArrayInputStream("1.5,2.5\n".repeat(5000).getBytes(UTF_8)), endless);
    assertThatThrownBy(() -> read(later)).hasMessageContainingAll("line 5001", "limit of 1048576");
    entropy("1.5,".repeat(100_001) + "\n").assertRefused("100000 columns");
  }
}
