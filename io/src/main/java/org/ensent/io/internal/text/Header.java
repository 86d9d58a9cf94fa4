package org.ensent.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Gaps;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;

/**
 * The names of a file's columns, if it gives any.
 *
 * @param lastLine rows come after this line
 */
record Header(long lastLine, List<String> names, List<Remark> notes) {
  private static final int MOST_HEADER_LINES = 3;

  /** In ranges of a column's values: how far from them a number must be to pass for its name. */
  private static final int FAR = 10;

  static Header find(
      Preview preview,
      boolean[] numeric,
      Gaps gaps,
      @Nullable Boolean given,
      boolean isTransposed) {
    List<Preview.Line> lines = preview.lines();
    Preview.Line first = preview.body().get(0);
    if (given != null) {
      return given
          ? named(first, preview, List.of())
          : new Header(first.number() - 1, List.of(), List.of());
    }
    int place = lines.indexOf(first);
    // A header after an empty line starts a table of its own, below any smaller one of another
    // width.
    if (place > 0
        && first.number() > lines.get(place - 1).number() + 1
        && !first.marked()
        && !isRow(first, numeric, gaps)
        && preview.body().size() > place
        && place + 1 < lines.size()
        && isRow(lines.get(place + 1), numeric, gaps)
        && lines.subList(0, place).stream().anyMatch(line -> isRow(line, numeric, gaps))) {
      return named(
          first,
          preview,
          List.of(Remark.note("Skipped the smaller table above line " + first.number() + ".")));
    }
    int start = 0;
    while (start < lines.size()
        && (!isRow(lines.get(start), numeric, gaps)
            || isUpperHeader(lines, start, numeric, gaps))) {
      start++;
    }
    // Where rows are variables, a line of words below the header is one of classes.
    if (start == lines.size()
        || (isTransposed && lines.indexOf(first) < start && !first.marked())) {
      return named(first, preview, List.of());
    } else if (hasNumbersAsNames(lines.get(start), preview)) {
      return named(
          lines.get(start),
          preview,
          List.of(
              Remark.note(
                      "Took the numbers on line " + lines.get(start).number() + " as column names.")
                  .advising("%s reads them as a row.", Flag.NO_HEADER)));
    }
    // Rows of nothing but gaps are rows too, and are counted when they are dropped. Dashes alone
    // are a rule, or units.
    while (start > 0
        && lines.get(start - 1).cells().stream().allMatch(gaps::contains)
        && !lines.get(start - 1).cells().stream().allMatch(cell -> cell.matches("-+"))) {
      start--;
    }
    List<Preview.Line> above = lines.subList(0, start);
    Optional<Preview.Line> header =
        lastThatFits(above.stream().filter(line -> !line.marked()).toList(), preview)
            .or(() -> adjacentComment(above, preview));
    long lastLine = lines.get(start).number() - 1;
    List<String> skipped =
        above.stream()
            .filter(
                line ->
                    !line.marked() && (header.isEmpty() || line.number() != header.get().number()))
            .map(line -> Long.toString(line.number()))
            .toList();
    List<Remark> notes = new ArrayList<>();
    if (!skipped.isEmpty()) {
      notes.add(
          Remark.note(
              "Skipped line"
                  + (skipped.size() > 1 ? "s " : " ")
                  + String.join(", ", skipped)
                  + " above the table."));
    }
    header
        .filter(Preview.Line::marked)
        .ifPresent(
            line ->
                notes.add(
                    Remark.note(
                        "Took the comment on line " + line.number() + " as column names.")));
    return new Header(
        lastLine, header.map(line -> named(line, preview, notes).names).orElse(List.of()), notes);
  }

  private static boolean isRow(Preview.Line line, boolean[] numeric, Gaps gaps) {
    int numbers = 0;
    int words = 0;
    for (int j = 0; j < numeric.length; j++) {
      if (numeric[j] && !gaps.contains(line.cell(j))) {
        boolean isNumber = Notation.isNumber(line.cell(j));
        numbers += isNumber ? 1 : 0;
        words += isNumber ? 0 : 1;
      }
    }
    boolean comment = line.marked() && (numeric[0] || line.cells().size() != numeric.length);
    // A line such as "Year,2024" above a wider table is a title.
    return !comment
        && numbers > 0
        && numbers >= words
        && 2 * line.cells().size() > numeric.length
        && line.filled() > (numeric.length > 3 ? 1 : 0);
  }

  // The upper line of a header of two, such as "network,1,1" above "hemi,lh,rh".
  private static boolean isUpperHeader(
      List<Preview.Line> lines, int index, boolean[] numeric, Gaps gaps) {
    Predicate<String> isWord = cell -> !gaps.contains(cell) && !Notation.isNumber(cell);
    int[] columns = IntStream.range(0, numeric.length).filter(j -> numeric[j]).toArray();
    ToIntFunction<Preview.Line> words =
        line -> (int) Arrays.stream(columns).mapToObj(line::cell).filter(isWord).count();
    return words.applyAsInt(lines.get(index)) > 0
        && lines.stream()
            .skip(index + 1L)
            .limit(MOST_HEADER_LINES)
            .takeWhile(line -> !line.marked() && words.applyAsInt(line) > 0)
            .anyMatch(line -> words.applyAsInt(line) > 1 && !isRow(line, numeric, gaps));
  }

  /**
   * The comment right above the rows, past any rule or line of units, if it has a name for each.
   */
  private static Optional<Preview.Line> adjacentComment(List<Preview.Line> above, Preview preview) {
    List<Preview.Line> worded =
        above.stream()
            .filter(Preview.Line::marked)
            .map(
                line ->
                    line.cell(0).equals("#")
                            && line.cells().size() == preview.width()
                            && preview.separator() != ' '
                        ? line
                        : unmark(line))
            .filter(
                line ->
                    line.cells().stream()
                        .anyMatch(cell -> cell.codePoints().anyMatch(Character::isLetterOrDigit)))
            .toList();
    int count = worded.size() > 1 && Units.fill(worded.get(worded.size() - 1)) ? 2 : 1;
    return lastThatFits(worded.subList(Math.max(0, worded.size() - count), worded.size()), preview);
  }

  // Years or 0, 1, 2 above columns that otherwise hold fractions.
  private static boolean hasNumbersAsNames(Preview.Line line, Preview preview) {
    int[] columns =
        IntStream.range(0, line.cells().size())
            .filter(j -> Notation.isNumber(line.cell(j)))
            .toArray();
    double start = Notation.POINT.parse(line.cell(columns[0]));
    List<Preview.Line> body = preview.body();
    if (body.isEmpty() || !line.equals(body.get(0)) || (columns.length < 2 && start != 0)) {
      return false;
    }
    if (isScale(line, columns, body.subList(1, body.size()))) {
      return true;
    }
    for (int i = 0; i < columns.length; i++) {
      int column = columns[i];
      if (!line.cell(column).equals(Long.toString((long) start + i))
          || body.stream().filter(row -> row.cell(column).matches("-?\\d+")).count()
              > 1 + body.size() / 20) {
        return false;
      }
    }
    return true;
  }

  // Wavelengths or doses: they rise or fall along the line, and each is far from all the values
  // below it.
  private static boolean isScale(Preview.Line line, int[] columns, List<Preview.Line> rows) {
    double[] names = Arrays.stream(columns).mapToDouble(j -> number(line.cell(j))).toArray();
    double turns =
        IntStream.range(1, names.length)
            .mapToDouble(i -> Math.signum(names[i] - names[i - 1]))
            .sum();
    boolean isFar = names.length > 1 && Math.abs(turns) == names.length - 1;
    for (int i = 0; isFar && i < names.length; i++) {
      int column = columns[i];
      double[] below =
          rows.stream()
              .mapToDouble(row -> number(row.cell(column)))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      int last = below.length - 1;
      isFar =
          last >= MOST_HEADER_LINES
              && Math.max(names[i] - below[last], below[0] - names[i])
                  > FAR * (below[last] - below[0]);
    }
    return isFar;
  }

  private static double number(String cell) {
    double value = Notation.POINT.parse(cell);
    return Double.isNaN(value) ? Notation.COMMA.parse(cell) : value;
  }

  private static Preview.Line unmark(Preview.Line line) {
    List<String> cells = new ArrayList<>(line.cells());
    cells.set(0, cells.get(0).replaceFirst("^([#/]+\\s*|%+$)", ""));
    if (cells.get(0).isEmpty()) {
      cells.remove(0);
    }
    return new Preview.Line(line.number(), cells, true);
  }

  // A line below a header gives way if it holds units, or fewer different names.
  private static Optional<Preview.Line> lastThatFits(List<Preview.Line> lines, Preview preview) {
    int width = preview.width();
    return lines.stream()
        .filter(
            line ->
                line.marked()
                    ? line.cells().size() == width
                    : line.cells().size() >= width - 1
                        && (preview.separator() != ' ' || line.cells().size() <= width))
        .filter(line -> line.filled() >= Math.min(2, width - 1))
        .reduce(
            (earlier, later) ->
                distinctNames(earlier) > distinctNames(later)
                        || (Units.fill(later)
                            && !Units.fill(earlier)
                            && earlier.filled() >= later.filled())
                    ? earlier
                    : later);
  }

  private static long distinctNames(Preview.Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  private static Header named(Preview.Line line, Preview preview, List<Remark> notes) {
    List<String> names = new ArrayList<>(line.cells());
    int last = preview.width() - 1;
    // R leaves out the name of its column of row names.
    if (names.size() == last
        && preview.body().stream().anyMatch(row -> !row.cell(last).isEmpty())) {
      names.add(0, "");
    }
    return new Header(line.number(), names, notes);
  }
}
