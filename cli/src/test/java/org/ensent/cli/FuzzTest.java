package org.ensent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ensent.cli.input.RowOptions;
import org.ensent.cli.input.Selection;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Index;
import org.ensent.internal.format.Table;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Spoils good files at random. {@code -Densent.fuzz=N} sets the number of tries for each parser.
 */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("ensent.fuzz", 600);

  /**
   * Caps on one read: its processor time, which a busy machine does not lengthen, and all that it
   * allocates.
   */
  private static final Duration MOST_TIME = Duration.ofSeconds(10);

  private static final long MOST_BYTES = 1L << 30;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final String TABLE =
      Run.table(
          "day,x,kind",
          30,
          r ->
              "2024-01-"
                  + (10 + r.nextInt(19))
                  + ","
                  + r.nextInt(999) / 10.0
                  + ","
                  + (r.nextBoolean() ? "a" : "b"));

  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r\n",
          "\"",
          "\\\"",
          "#",
          "1",
          "2.5",
          "1,234",
          "-",
          "e",
          "NA",
          "x",
          "\ufeff",
          "sep=",
          "(",
          ")",
          "1e999",
          "|",
          "99999999999999999999",
          "2147483647",
          "[",
          "]",
          "{",
          "}",
          ":",
          "null",
          "<row r=\"1048576\">",
          "</row>",
          "<row/>",
          "<c r=\"XFD1\"><v>1</v></c>",
          "<c t=\"s\"><v>7</v></c>",
          " s=\"9\"",
          "<f/>",
          "<mergeCell ref=\"A2:A999999\"/>",
          "&amp;",
          "<",
          "../");

  /** Pieces go in, spans go out, and either may be repeated many times. */
  private static String spoilt(String good, Random random) {
    StringBuilder text = new StringBuilder(good);
    for (int edits = 1 + random.nextInt(1 + random.nextInt(12)); edits > 0; edits--) {
      int from =
          random.nextInt(
              1 + Math.min(text.length(), random.nextBoolean() ? 150 : Integer.MAX_VALUE));
      int to = Math.min(text.length(), from + random.nextInt(12));
      String piece =
          random.nextInt(4) == 0
              ? text.substring(from, to)
              : PIECES.get(random.nextInt(PIECES.size()));
      text.replace(
          from,
          random.nextBoolean() ? from : to,
          piece.repeat(random.nextInt(40) == 0 ? random.nextInt(5000) : random.nextInt(3)));
    }
    return text.toString();
  }

  private static void fuzz(
      Function<Random, byte[]> input, Consumer<byte[]> parser, Class<? extends Throwable> refusal) {
    for (int seed = 0; seed < TRIES; seed++) {
      byte[] bytes = input.apply(Run.random(seed * 1_000_003L));
      long time = THREADS.getCurrentThreadCpuTime();
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      Throwable thrown = catchThrowable(() -> parser.accept(bytes));
      if (thrown != null && !refusal.isInstance(thrown)) {
        throw new AssertionError("try " + seed + " crashed", thrown);
      }
      assertThat(THREADS.getCurrentThreadCpuTime() - time)
          .as("try %s", seed)
          .isLessThan(MOST_TIME.toNanos());
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - allocated)
          .as("try %s", seed)
          .isLessThan(MOST_BYTES);
    }
  }

  private static void read(byte[] bytes) {
    Selection selection =
        new Selection(
            Formats.read("-", new ByteArrayInputStream(bytes), ReadOptions.NONE, ColumnRequest.ALL),
            null,
            new RowOptions());
    assertThat(selection.rows().datasets(selection.informative(List.of()))).hasSize(1);
  }

  @Test
  void text() {
    String records =
        TABLE
            .lines()
            .skip(1)
            .map(line -> "{\"x\":" + line.split(",", -1)[1] + "}")
            .collect(Collectors.joining(",", "{\"rows\":[", "]}"));
    fuzz(
        random ->
            spoilt(List.of(TABLE, TABLE, records, "").get(random.nextInt(4)), random)
                .getBytes(UTF_8),
        FuzzTest::read,
        InputException.class);
  }

  @Test
  void workbooks() {
    fuzz(
        random -> {
          Map<String, String> parts =
              Workbooks.parts(random.nextBoolean() ? TABLE : spoilt(TABLE, random));
          // Within a tag nearly any change is no XML, so half of the changes go between tags.
          parts.replaceAll(
              (name, part) ->
                  random.nextInt(3) > 0
                      ? part
                      : random.nextBoolean()
                          ? spoilt(part, random)
                          : Pattern.compile("(?<=</c>|</row>)")
                              .matcher(part)
                              .replaceAll(
                                  place ->
                                      random.nextInt(60) > 0
                                          ? ""
                                          : Matcher.quoteReplacement(
                                              PIECES.get(random.nextInt(PIECES.size())))));
          return Workbooks.zipped(parts, name -> name);
        },
        FuzzTest::read,
        InputException.class);
  }

  @Test
  void weightTablesAndTheirIndex(@TempDir Path folder) throws IOException {
    Run.on(
        "{\"formatVersion\":1,\"grids\":[{\"family\":\"knn\",\"d\":3,\"L\":4,\"T\":[100,200],\"eta\":2}]}",
        "weights",
        "generate",
        "-",
        "--out",
        folder);
    String index = Files.readString(folder.resolve(Index.FILE_NAME));
    String table =
        Files.readString(
            folder.resolve(Index.read(index.getBytes(UTF_8)).items().get(0).key().path()));
    fuzz(random -> spoilt(table, random).getBytes(UTF_8), Table::read, FormatException.class);
    fuzz(random -> spoilt(index, random).getBytes(UTF_8), Index::read, FormatException.class);
  }
}
