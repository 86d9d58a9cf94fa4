package org.ensent.cli.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The first records of a file under one separator.
 *
 * @param width the commonest number of cells
 */
record Preview(char separator, List<Line> lines, int width) {
  private static final int MAX_LINES = 300;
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

  static Preview of(String head, char separator, int skipLines) throws IOException {
    List<Line> lines = new ArrayList<>();
    try {
      Records.read(
          new StringReader(head),
          separator,
          true,
          record -> {
            if (record.line() > skipLines) {
              lines.add(new Line(record.line(), record.cells(), record.hasCommentMark()));
            }
            return lines.size() < Math.min(MAX_LINES, 30 + MAX_CELLS / record.size())
                || record.hasCommentMark();
          });
    } catch (InputException e) {
      // The head may end inside a quote, or the separator be the wrong one. The full read will
      // tell.

    }
    Map<Integer, Integer> widths = new TreeMap<>(Comparator.reverseOrder());
    unmarked(lines).forEach(line -> widths.merge(line.cells.size(), 1, Integer::sum));
    return new Preview(
        separator,
        lines,
        widths.isEmpty()
            ? 0
            : Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey());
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
}
