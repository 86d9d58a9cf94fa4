package org.ensent.io.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.io.internal.table.Gaps;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Notation;

/**
 * The first records of a file under one separator.
 *
 * @param width the commonest number of cells
 * @param titles the lines above the rows whose quotes open no cell
 */
record Preview(char separator, List<Line> lines, int width, Set<Long> titles) {
  private static final int MAX_LINES = 300;
  private static final int MAX_TITLES = 10;
  private static final int MAX_CELLS = 50_000;

  /** One record. */
  record Line(long number, List<String> cells, boolean marked) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  static Preview of(String head, char separator) throws IOException {
    Set<Long> titles = new HashSet<>();
    while (true) {
      List<Line> lines = new ArrayList<>();
      OptionalLong broken = collect(head, separator, titles, lines);
      if (broken.isEmpty() || !isTitle(head, broken.getAsLong(), separator, lines)) {
        return of(separator, lines, titles);
      } else if (titles.size() == MAX_TITLES || !titles.add(broken.getAsLong())) {
        // So many broken quotes mean that this is the wrong separator.
        return of(separator, List.of(), Set.of());
      }
    }
  }

  /** Whether neither this line nor an earlier one looks like a row. */
  private static boolean isTitle(String head, long number, char separator, List<Line> earlier) {
    String text = head.lines().skip(number - 1).findFirst().orElse("");
    return earlier.stream().filter(line -> !line.marked).count() < MAX_TITLES
        && Stream.concat(
                earlier.stream().filter(line -> !line.marked).map(Line::cells),
                Stream.of(List.of(text.split(Pattern.quote("" + separator), -1))))
            .noneMatch(
                cells -> 2 * cells.stream().filter(Notation::isNumber).count() > cells.size());
  }

  /** Returns the line of a broken quote that ended it early. */
  private static OptionalLong collect(
      String head, char separator, Set<Long> titles, List<Line> lines) throws IOException {
    try {
      Records.read(
          new StringReader(head),
          separator,
          titles,
          true,
          record -> {
            lines.add(new Line(record.line(), record.cells(), record.hasCommentMark()));
            return lines.size() < Math.min(MAX_LINES, 30 + MAX_CELLS / record.size())
                || record.hasCommentMark();
          });
      return OptionalLong.empty();
    } catch (InputException e) {
      // The head may end inside a quote, or the separator be wrong. The full read will tell.
      return e instanceof Records.BrokenQuote quote
          ? OptionalLong.of(quote.line)
          : OptionalLong.empty();
    }
  }

  private static Preview of(char separator, List<Line> lines, Set<Long> titles) {
    Map<Integer, Integer> widths = new TreeMap<>(Comparator.reverseOrder());
    unmarked(lines).forEach(line -> widths.merge(line.cells.size(), 1, Integer::sum));
    return new Preview(
        separator,
        lines,
        widths.isEmpty()
            ? 0
            : Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey(),
        titles);
  }

  // Where nearly every line starts with #, that is a label such as #17.
  private static List<Line> unmarked(List<Line> lines) {
    List<Line> plain = lines.stream().filter(line -> !line.marked).toList();
    return plain.size() > 1 ? plain : lines;
  }

  /** The lines of the commonest width. */
  List<Line> body() {
    return unmarked(lines).stream().filter(line -> line.cells.size() == width).toList();
  }

  /** Whether the separator cuts most lines into the same number of cells. */
  boolean splits() {
    return width > 1 && body().size() >= 0.6 * unmarked(lines).size();
  }

  /** For each column, whether at least half of its values are numbers. Gaps count as neither. */
  boolean[] numeric(Gaps gaps) {
    int[] balance = new int[width];
    List<Line> body = body();
    for (Line line : body) {
      for (int j = 0; j < width; j++) {
        String cell = line.cell(j);
        balance[j] += Notation.isNumber(cell) ? 1 : gaps.contains(cell) ? 0 : -1;
      }
    }
    boolean[] numeric = new boolean[width];
    for (int j = 0; j < width; j++) {
      // A column that starts with gaps has only its name against it.
      int column = j;
      numeric[j] =
          balance[j] >= 0
              || (balance[j] == -1 && body.size() > 1 && gaps.contains(body.get(1).cell(column)));
    }
    return numeric;
  }

  /** The share of the body's cells that are numbers. */
  double numericShare() {
    List<Line> body = body();
    List<Line> last = body.subList(Math.max(0, body.size() - 50), body.size());
    long numbers =
        last.stream().flatMap(line -> line.cells.stream()).filter(Notation::isNumber).count();
    return numbers / Math.max(1.0, (double) last.size() * width);
  }

  /** Whether words follow a full row of numbers or their marks. */
  static boolean endsInRemark(List<String> cells, int width) {
    return cells.size() > width
        && IntStream.range(0, cells.size())
            .allMatch(
                j -> (j < width) == (Notation.isNumber(cells.get(j)) || Gaps.isMark(cells.get(j))));
  }

  /**
   * Between spaces, a last column that only some rows fill has a name, and adds nothing to the
   * width.
   */
  Preview withoutRemarks(String head) {
    if (separator != ' '
        || head.lines()
            .noneMatch(line -> endsInRemark(List.of(line.strip().split("\\s+", -1)), width))) {
      return this;
    }
    return new Preview(
        separator,
        lines.stream()
            .map(
                line ->
                    endsInRemark(line.cells, width)
                            || (line.cells.size() == width + 1 && !line.marked)
                        ? new Line(line.number, line.cells.subList(0, width), line.marked)
                        : line)
            .toList(),
        width,
        titles);
  }
}
