package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small invented files, each with one habit of real ones. Most hold the numbers of clean.csv. */
class AwkwardFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/faults");

  private static Run entropy(String file, String... more) {
    return Run.of(
        Stream.concat(Stream.of("entropy", FOLDER.resolve(file), "--format=json"), Stream.of(more))
            .toArray());
  }

  private static Run entropyOf(String text, String... more) {
    return Run.on(
        text,
        Stream.concat(Stream.of("entropy", "-", "--format=json", "--method=knn"), Stream.of(more))
            .toArray());
  }

  private static String clean() throws IOException {
    return Files.readString(FOLDER.resolve("clean.csv"));
  }

  /** The clean file with one more column in front. */
  private static String with(String name, IntFunction<Object> cell) throws IOException {
    List<String> lines = clean().lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> (i == 0 ? name : cell.apply(i)) + "," + lines.get(i) + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id.csv                  | a,b          | 'patient_id' (identifiers)
          pandas-sample-index.csv | a,b          | '1' (row numbers)
          timestamp.csv           | a,b          | 'timestamp' (time stamps)
          yyyymmdd.csv            | a,b          | 'date' (dates)
          year.csv                | a,b          | 'year' (years)
          mean-row.csv            | a,b          | 'Mean' (line 32), 'SD' (line 33)
          units-row.csv           | inlet,outlet | Skipped line 2
          two-header-rows.csv     | lh,rh        | Skipped line 1
          comment-as-header.txt   | 1,2          | ``
          trailing-comment.arff   | a,b          | ``
          fortran-d.dat           | 1,2          | ``
          """)
  void eachGivesTheCleanResultAndSaysWhatItLeftOut(String file, String columns, String note) {
    Run run = entropy(file);
    assertThat(run.estimate()).isEqualTo(entropy("clean.csv").estimate());
    assertThat(run.columns()).containsExactly(columns.split(","));
    assertThat(run.err()).contains(note);
  }

  @Test
  void quotesInCommentsAndTitlesOpenNoCell() throws IOException {
    assertThat(entropy("quotes-in-two-comments.csv").rows()).isEqualTo(200);
    assertThat(entropy("quote-in-comment.csv").rows()).isEqualTo(60);
    assertThat(entropy("quote-in-title.csv").rows()).isEqualTo(59);
    assertThat(entropy("quote-in-title.csv", "--skip-lines=1").rows()).isEqualTo(59);
    assertThat(entropyOf("\"Run 5\n" + clean() + "  // 12\" pipe\n").rows()).isEqualTo(30);
    assertThat(entropyOf(with("\"long\nname\"", i -> "\"a\n# \"\"b\"\"\"")).rows()).isEqualTo(30);
  }

  @Test
  void aQuotedCellThatHoldsRowsIsRefused() throws IOException {
    entropy("ditto-marks.csv").assertRefused("a quoted cell runs over lines 52 to 152");
    assertThat(entropyOf(with("note", i -> "\"dry, and\ncold\"")).err()).doesNotContain("warning");
  }

  @Test
  void aCodeIsReadAsAGapUnlessItIsKept() {
    Run run = entropy("missing-code-twice.csv");
    assertThat(run.err()).contains("note: Column 'a' holds -999 in 2 rows", "--keep-codes");
    assertThat(run.rows()).isEqualTo(28);
    assertThat(run.estimate())
        .isEqualTo(entropy("missing-code-twice.csv", "--missing", "-999").estimate());
    assertThat(entropy("missing-code-twice.csv", "--keep-codes").rows()).isEqualTo(30);
  }

  @Test
  void tooFewRowsSaysWhereTheOthersWent() {
    entropy("gaps.csv").assertRefused("too few rows", "of 30 rows for missing values in 'a'");
  }

  @Test
  void columnsAreFoundByTheirOwnNames() {
    assertThat(entropy("id.csv", "--columns", "patient_id,a").columns())
        .containsExactly("patient_id", "a");
    assertThat(entropy("comment-as-header.arff").columns()).containsExactly("a", "b", "c");
    assertThat(entropy("comma-in-name.csv", "--columns", "b,Weight, kg").columns())
        .containsExactly("b", "Weight, kg");
    assertThat(entropy("pandas-int-names.csv", "--columns=1").estimate())
        .isEqualTo(entropy("clean.csv", "--columns=b").estimate());
  }

  @Test
  void groupsAreLabelledAsTyped() {
    assertThat(entropy("numeric-groups.csv", "--by=g").lines())
        .extracting(line -> line.get("group").text())
        .containsExactlyInAnyOrder("1.1", "1.10", "2.1");
    List<String> labels = List.of("007", "9007199254740992", "9007199254740993");
    String text = Run.table("g,x", 200, r -> labels.get(r.nextInt(3)) + "," + r.nextGaussian());
    assertThat(entropyOf(text, "--by=g").lines())
        .extracting(line -> line.get("group").text())
        .containsExactlyInAnyOrderElementsOf(labels);
  }

  @Test
  void summaryRowsGoAndLabelsThatLookLikeThemStay() throws IOException {
    assertThat(entropyOf(clean() + "Total,1500\n").rows()).isEqualTo(30);
    assertThat(entropyOf(with("site", i -> i == 1 ? "Total" : "s" + i)).rows()).isEqualTo(29);
    assertThat(entropyOf(with("state", i -> i == 30 ? "SD" : "s" + i)).rows()).isEqualTo(30);
    assertThat(entropyOf(with("grade", i -> i % 2 == 0 ? "Average" : "Good")).rows()).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"body_mass_g", "lipid", "reaction_time", "uv_index", "years", "number_of_rooms"})
  void aWholeNumberMeasurementStays(String name) throws IOException {
    assertThat(entropyOf(with(name, i -> 3000 + i * i * 7919 % 1009)).columns()).contains(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yyyy/MM/dd",
        "dd.MM.yyyy",
        "M/d/yy",
        "dd/MM/yyyy",
        "d-MMM-yyyy",
        "MMMM d yyyy",
        "yyyy-MM-dd'T'HH:mm:ss'Z'",
        "M/d/yyyy h:mm a"
      })
  void datesReadAsDaysWhenAskedFor(String pattern) throws IOException {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    String spelt =
        with(
            "when",
            i -> LocalDate.ofEpochDay(18_262L + (long) i * i).atStartOfDay().format(format));
    assertThat(entropyOf(spelt).err()).contains("'when' (dates)");
    assertThat(entropyOf(spelt, "--columns=when,a").estimate())
        .isEqualTo(entropyOf(with("when", i -> 18_262 + i * i), "--columns=when,a").estimate());
  }

  @Test
  void datesThatCouldHaveEitherOrderNeedTheOption() throws IOException {
    String text = with("when", i -> (1 + i % 12) + "/1/" + (2000 + i / 12));
    entropyOf(text, "--columns=when").assertRefused("--date-order");
    assertThat(entropyOf(text, "--columns=when", "--date-order=mdy").estimate())
        .isEqualTo(
            entropyOf(
                    with("when", i -> LocalDate.of(2000 + i / 12, 1 + i % 12, 1)), "--columns=when")
                .estimate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"***", "..", ":", "…"})
  void aMarkAmongNumbersIsAGap(String mark) throws IOException {
    Run run = entropyOf(clean().strip() + "\n1.5," + mark + "\n");
    assertThat(run.estimate()).isEqualTo(entropyOf(clean()).estimate());
    assertThat(run.err()).contains("'" + mark + "' among numbers");
  }

  @Test
  void aRemarkAfterSomeRowsAndASummaryAboveArePassedOver() throws IOException {
    double expected = entropyOf(clean()).estimate();
    Run remarked =
        entropyOf(
            clean().strip().replaceFirst("\\R", " remark\n").replace(',', ' ') + " Not checked\n");
    assertThat(remarked.estimate()).isEqualTo(expected);
    assertThat(remarked.columns()).containsExactly("a", "b");
    assertThat(entropyOf("kind,n,mean,peak\nday,1,2.5,3\nnight,2,4.5,6\n\n" + clean()).estimate())
        .isEqualTo(expected);
  }

  @Test
  void theSchemaOfAJsonTableIsNoRival() {
    String fields =
        IntStream.range(0, 40)
            .mapToObj(j -> "{\"name\":\"x" + j + "\"}")
            .collect(Collectors.joining(","));
    String rows =
        Run.random(1)
            .doubles(60)
            .mapToObj(x -> "{\"x0\":" + x + "}")
            .collect(Collectors.joining(","));
    assertThat(
            entropyOf("{\"schema\":{\"fields\":[" + fields + "]},\"data\":[" + rows + "]}").rows())
        .isEqualTo(60);
  }
}
