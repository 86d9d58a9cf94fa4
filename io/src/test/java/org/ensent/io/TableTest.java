package org.ensent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table"), text);
  }

  @Test
  void aFileBecomesASampleOfItsCompleteRows() throws IOException {
    Table table = Table.read(file("Readings of 2024\nx;y;kind\n1,5;2,5;a\n3,5;;b\n5,5;6,5;a\n"));
    assertThat(table.names()).containsExactly("x", "y", "kind");
    assertThat(table.notes()).containsExactly("Skipped line 1 above the table.");
    assertThat(table.sample().names()).containsExactly("x", "y");
    assertThat(table.sample().values(0)).containsExactly(1.5, 5.5);
    assertThat(table.sampleWithGaps("Y").values(0)).containsExactly(2.5, Double.NaN, 6.5);
  }

  @Test
  void theOtherColumnsShowTheDesign() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("patient,x\n");
    for (int row = 0; row < 400; row++) {
      text.append("p" + row % 20 + "," + (7 * row % 20 + random.nextGaussian()) + "\n");
    }
    Sample sample = Table.read(file(text.toString())).sample("x");
    assertThat(Entropy.shannon().withMethod(Method.KNN).estimate(sample).design().column())
        .contains("patient");
  }

  @Test
  void anAmbiguousFileNamesTheRemedy() throws IOException {
    Path file = file("x;y\n1,234;2,345\n3,456;-999\n");
    assertThatThrownBy(() -> Table.read(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Layout.withDecimal");
    assertThat(
            Table.read(file, Layout.UNKNOWN.withDecimal("comma").withMissing("-999"))
                .sample("x", "y")
                .values(0))
        .containsExactly(1.234);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-01-31|0",
        "31.01.2024|0",
        "1/31/24|0",
        "31-Jan-24|0",
        "Wed, 31 Jan 2024|0",
        "January 31, 2024|0",
        "Jan. 31 2024|0",
        "2024/1/31|0",
        "2024-01-31T12:00Z|0.5",
        "2024-01-31 18:00:00.000+06:00|0.5",
        "2024-01-31 07:00:00-05|0.5",
        "1/31/2024 6:00 PM|0.75",
        "2024-01-31 06:00:00 UTC|0.25",
        "2024-01-31 24:00|1",
        "2024-02|1",
        "Feb 2024|1",
        "02/2024|1",
        "2024Q2|61",
        "1 Sept 2024|214"
      })
  void datesAreDaysSince1970(String spelt, double later) throws IOException {
    assertThat(Table.read(file("day;x\n" + (spelt + ";1\n").repeat(3))).sample("day").values(0))
        .containsOnly(LocalDate.of(2024, 1, 31).toEpochDay() + later);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind,x\na,1.5\nb,２．５\na,3.5-\n",
        "```csv\nkind,x\na,1.5\nb,2.5\na,-3.5\n```\n",
        "kind,x\n-,-\na,1.5\nb,2.5\na,-3.5\n"
      })
  void dressingIsNoData(String text) throws IOException {
    assertThat(Table.read(file(text)).sampleWithGaps("x").values(0))
        .containsExactly(1.5, 2.5, -3.5);
  }
}
