package org.ensent.io.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Gaps;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.io.internal.table.Remark;

/**
 * Where a file's table starts, and what its columns are.
 *
 * @param lastPreambleLine rows come after this line
 * @param names empty text for a column without a name
 * @param notations empty for a column of text
 */
record Layout(
    char separator,
    Set<Long> titles,
    long lastPreambleLine,
    List<String> names,
    List<Optional<Notation>> notations,
    List<Remark> notes) {

  static Layout sniff(String head, Optional<Character> separator, ReadOptions options, Gaps gaps)
      throws IOException {
    Preview preview = Separators.choose(head, separator).withoutRemarks(head);
    if (preview.width() == 0) {
      // Let the reader say why, if it is more than an empty file.
      Records.read(new StringReader(head), preview.separator(), Set.of(), true, record -> true);
      throw new InputException("it holds no rows");
    }
    boolean[] numeric = preview.numeric(gaps);
    Header header = Header.find(preview, numeric, gaps, options.header(), options.transposes());
    List<Preview.Line> rows =
        preview.body().stream().filter(line -> line.number() > header.lastLine()).toList();
    List<String> names = new ArrayList<>(header.names());
    while (names.size() < preview.width()) {
      names.add("");
    }
    List<Evidence> evidence =
        IntStream.range(0, names.size())
            .mapToObj(
                j ->
                    j < numeric.length && numeric[j]
                        ? Evidence.of(rows, j)
                        : new Evidence(0, 0, Optional.empty()))
            .toList();
    boolean anyPoint = evidence.stream().anyMatch(column -> column.point > column.comma);
    boolean anyComma = evidence.stream().anyMatch(column -> column.comma > column.point);
    List<Optional<Notation>> notations = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      Evidence own = evidence.get(j);
      notations.add(
          j < numeric.length && !numeric[j]
              ? Optional.empty()
              : options
                  .notation()
                  .or(() -> Optional.of(own.decide(anyPoint, anyComma, preview.separator()))));
    }
    return new Layout(
        preview.separator(), preview.titles(), header.lastLine(), names, notations, header.notes());
  }

  /**
   * How many cells of a column are numbers in one notation alone, and the first that could be
   * either.
   */
  private record Evidence(int point, int comma, Optional<Doubt> doubt) {
    record Doubt(long line, String cell) {}

    static Evidence of(List<Preview.Line> rows, int column) {
      int point = 0;
      int comma = 0;
      Doubt doubt = null;
      for (Preview.Line row : rows) {
        String cell = row.cell(column);
        double withPoint = Notation.POINT.parse(cell);
        double withComma = Notation.COMMA.parse(cell);
        point += Double.isNaN(withComma) && !Double.isNaN(withPoint) ? 1 : 0;
        comma += Double.isNaN(withPoint) && !Double.isNaN(withComma) ? 1 : 0;
        if (doubt == null && Math.abs(withPoint - withComma) > 0) {
          doubt = new Doubt(row.number(), cell);
        }
        if (point + comma > 20) {
          break;
        }
      }
      return new Evidence(point, comma, Optional.ofNullable(doubt));
    }

    /** The flags say what the columns of the whole file show. */
    Notation decide(boolean anyPoint, boolean anyComma, char separator) {
      if (point != comma) {
        return point > comma ? Notation.POINT : Notation.COMMA;
      }
      // 1.234 is a decimal unless the file has the look of a language that groups with points.
      if (anyPoint == anyComma
          && doubt.isPresent()
          && (anyComma || separator == ';' || doubt.get().cell.contains(","))) {
        throw new InputException(
            "'%s' on line %s could have a decimal mark or a thousands separator"
                .formatted(doubt.get().cell, doubt.get().line),
            "give %s point or comma",
            Flag.DECIMAL);
      }
      return anyComma && !anyPoint ? Notation.COMMA : Notation.POINT;
    }
  }
}
