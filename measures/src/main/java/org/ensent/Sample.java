package org.ensent;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.check.Soundness;
import org.ensent.internal.data.Columns;
import org.ensent.internal.design.Clue;
import org.ensent.internal.design.Stated;
import org.ensent.internal.work.Refusal;

/**
 * Named columns of finite numbers, which may have {@link #ofColumnsWithGaps gaps}. Immutable. It
 * takes less memory than an array of rows.
 */
public final class Sample {

  private final List<String> names;
  private final double[][] columns;

  private final Stated design;
  private final Map<String, Clue.Type> types;

  private Sample(
      List<String> names, double[][] columns, Stated design, Map<String, Clue.Type> types) {
    this.types = types;
    this.design = design;
    this.names = names;
    this.columns = columns;
  }

  /**
   * Copies {@code rows[row][column]}, and names the columns "1", "2" and so on. Beside another such
   * sample in one estimate, the second one's become "y1", and a third one's "z1".
   *
   * @param rows the values
   * @return the sample
   * @throws InvalidSampleException if it is empty or ragged, or a value is not finite
   */
  public static Sample ofRows(double[][] rows) {
    return ofRows(rows, "");
  }

  static Sample ofRows(double[][] rows, String namePrefix) {
    if (rows.length == 0) {
      throw new InvalidSampleException("the sample has no rows");
    }
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null) {
        throw new InvalidSampleException(
            "row " + (i + 1) + " is null; give it values, or remove it", i);
      }
    }
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns.length) {
        throw new InvalidSampleException(
            "row "
                + (i + 1)
                + " has "
                + rows[i].length
                + " values and row 1 has "
                + columns.length
                + "; give every row the same columns");
      }
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return checked(
        IntStream.rangeClosed(1, columns.length).mapToObj(j -> namePrefix + j).toList(),
        columns,
        false);
  }

  /**
   * Copies {@code columns[column][row]}. Warnings and errors use the names.
   *
   * @param names a name for each column
   * @param columns the values
   * @return the sample
   * @throws InvalidSampleException if it is empty or ragged, or a value is not finite
   */
  public static Sample ofColumns(List<String> names, double[]... columns) {
    return copied(names, columns, false);
  }

  /**
   * Copies {@code columns[column][row]}, in which NaN marks a gap. In a transfer entropy, a
   * storage, a lagged information, a graph, a matrix, and the candidates of a ranking or a
   * selection, a gap costs only the rows that need it. Any other estimate refuses gaps, unless they
   * are {@link #withGapsKept kept}.
   *
   * @param names a name for each column
   * @param columns the values
   * @return the sample
   * @throws InvalidSampleException if it is empty or ragged, or a value is infinite
   */
  public static Sample ofColumnsWithGaps(List<String> names, double[]... columns) {
    return copied(names, columns, true);
  }

  private static Sample copied(List<String> names, double[][] columns, boolean withGaps) {
    if (names.size() != columns.length) {
      throw new InvalidSampleException(
          "give one name for each column, not " + names.size() + " for " + columns.length);
    }
    return checked(
        List.copyOf(names),
        Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new),
        withGaps);
  }

  private static Sample checked(List<String> names, double[][] columns, boolean withGaps) {
    try {
      Soundness.require(names, columns, withGaps);
    } catch (Refusal refusal) {
      throw new InvalidSampleException(String.valueOf(refusal.getMessage()), refusal.row());
    }
    return new Sample(names, columns, Stated.NOTHING, Map.of());
  }

  /** {@return the number of rows, T} */
  public int rows() {
    return columns[0].length;
  }

  /** {@return the names of the columns} */
  public List<String> names() {
    return names;
  }

  /**
   * Returns a copy of one column, counted from 0.
   *
   * @param column its position
   * @return its values
   * @throws IndexOutOfBoundsException if there is no such column
   */
  public double[] values(int column) {
    return columns[column].clone();
  }

  /**
   * Marks where a time series has a gap, or a new trial starts. No lag reaches across a break.
   *
   * @param rows the first row after each break, counted from 0
   * @return the same values, with these breaks in place of any others
   * @throws IllegalArgumentException if there is no such row
   */
  public Sample withBreaksBefore(int... rows) {
    for (int row : rows) {
      Estimator.require(
          row >= 0 && row < rows(), "a break must be before a row from 0 to " + (rows() - 1), row);
    }
    return new Sample(
        names,
        columns,
        design.withBreaks(Arrays.stream(rows).distinct().sorted().toArray()),
        types);
  }

  /**
   * Marks the columns whose numbers are only codes for classes. Every estimator takes them so,
   * unless it names them as continuous.
   *
   * @param classes their names
   * @return the same values, with these marks in place of any others
   * @throws IllegalArgumentException if there is no such column
   */
  public Sample withDiscrete(Collection<String> classes) {
    Estimator.require(names.containsAll(classes), "the classes must be among " + names, classes);
    return marking(classes, Clue.Type.LABELS);
  }

  /**
   * Returns some of the columns, with all that is known of them and of the rows. The others still
   * show {@link Design how the rows were collected}. No value is copied.
   *
   * @param from the position of the first, counted from 0
   * @param to the position after the last
   * @return those columns
   * @throws IllegalArgumentException unless there is at least one such column
   */
  public Sample columnRange(int from, int to) {
    Estimator.require(
        0 <= from && from < to && to <= names.size(),
        "the range must hold some of the " + names.size() + " columns",
        from + " to " + to);
    return new Sample(
        names.subList(from, to),
        Arrays.copyOfRange(columns, from, to),
        design.beside(clues().stream()),
        types);
  }

  /**
   * Returns the named columns, as {@link #columnRange} does.
   *
   * @param wanted their names, in the order that the result has them
   * @return those columns
   * @throws IllegalArgumentException unless there is at least one name, and each is a column's
   */
  public Sample columns(String... wanted) {
    List<String> chosen = List.of(wanted);
    Estimator.require(
        !chosen.isEmpty() && names.containsAll(chosen),
        "the columns must be among " + names,
        chosen);
    return new Sample(
        chosen,
        chosen.stream().map(name -> columns[names.indexOf(name)]).toArray(double[][]::new),
        design.beside(clues().stream()),
        types);
  }

  /**
   * Marks the columns that hold dates or times, in any unit. One of them may be the rows' clock.
   *
   * @param dates their names
   * @return the same values, with these marks in place of any others
   * @throws IllegalArgumentException if there is no such column
   */
  public Sample withDates(Collection<String> dates) {
    Estimator.require(names.containsAll(dates), "the dates must be among " + names, dates);
    return marking(dates, Clue.Type.DATES);
  }

  /**
   * Adds columns that are not estimated, but may show {@link Design how the rows were collected},
   * as a date or a patient's number does.
   *
   * @param others columns of the same rows, which may have gaps
   * @return the same values, beside those
   * @throws IllegalArgumentException if they have another number of rows
   */
  public Sample withOtherColumns(Sample others) {
    Estimator.require(
        others.rows() == rows(), "the other columns must have " + rows() + " rows", others.rows());
    return with(design.beside(others.clues().stream()));
  }

  private Sample marking(Collection<String> marked, Clue.Type type) {
    Map<String, Clue.Type> all = new HashMap<>(types);
    all.values().removeIf(type::equals);
    marked.forEach(name -> all.put(name, type));
    return new Sample(names, columns, design, Map.copyOf(all));
  }

  List<Clue> clues() {
    return IntStream.range(0, columns.length)
        .mapToObj(
            j ->
                new Clue(
                    names.get(j), columns[j], types.getOrDefault(names.get(j), Clue.Type.NUMBERS)))
        .toList();
  }

  Stream<String> discrete() {
    return names.stream().filter(name -> types.get(name) == Clue.Type.LABELS);
  }

  /**
   * Marks the separate runs of a time series. No lag reaches from one into the next, each may have
   * a level and a scale of its own, and a test stays within each.
   *
   * @param labels each row's trial; the rows of one follow each other
   * @return the same values, with these trials
   * @throws InvalidSampleException unless each row has a finite label
   */
  public Sample withTrials(double... labels) {
    return with(design.withTrials(ofEachRow("trials", labels)));
  }

  /**
   * Marks rows that may depend on each other, such as a subject's visits. Intervals and tests then
   * go by cluster.
   *
   * @param labels each row's cluster
   * @return the same values, with these clusters
   * @throws InvalidSampleException unless each row has a finite label
   */
  public Sample withClusters(double... labels) {
    return with(design.withClusters(ofEachRow("clusters", labels)));
  }

  /**
   * Lets each row stand for a number of independent rows. A large table of classes is estimated
   * from its cells alone.
   *
   * @param counts how many each stands for
   * @return the same values, with these counts
   * @throws InvalidSampleException unless each row has a whole number of at least 0
   */
  public Sample withCounts(double... counts) {
    for (int row = 0; row < counts.length; row++) {
      if (counts[row] < 0 || counts[row] != Math.rint(counts[row])) {
        throw new InvalidSampleException(
            counts[row]
                + " is no count. Weights do not say how many rows were seen, so no interval can be"
                + " given; use whole numbers of at least 0",
            row);
      }
    }
    return with(design.withCounts(ofEachRow("counts", counts)));
  }

  /**
   * {@return the same sample, in which a gap counts as a value of its own} A measurement then has
   * no density, so its entropy is refused.
   */
  public Sample withGapsKept() {
    return with(design.keepingGaps());
  }

  private double[] ofEachRow(String name, double[] values) {
    checked(List.of(names.get(0), name), new double[][] {new double[rows()], values}, false);
    return values.clone();
  }

  private Sample with(Stated other) {
    return new Sample(names, columns, other, types);
  }

  Sample withValues(Columns others) {
    return new Sample(others.names(), others.values(), design, types);
  }

  Stated design() {
    return design;
  }

  /** {@return the first row after each break, rising} */
  public int[] breaks() {
    return design.breaks().clone();
  }

  /** Whether its columns are named "1", "2" and so on. */
  boolean isNumbered() {
    return IntStream.range(0, names.size())
        .allMatch(j -> names.get(j).equals(Integer.toString(j + 1)));
  }

  Sample withPrefix(String prefix) {
    return new Sample(
        names.stream().map(name -> prefix + name).toList(),
        columns,
        design,
        types.entrySet().stream()
            .collect(Collectors.toMap(type -> prefix + type.getKey(), Map.Entry::getValue)));
  }

  Columns complete() {
    return checked(names, columns, false).columnsWithGaps();
  }

  Columns columnsWithGaps() {
    return new Columns(names, columns);
  }
}
