package org.ensent.cli.answer;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;

/**
 * Results that belong together. A network or a selection can have none, so it has names of its own.
 *
 * @param source its file and group
 * @param series its columns, with links or without
 * @param omitted how many weaker results were left out
 */
public record Block(
    Shape shape, List<Result> results, String source, List<String> series, int omitted)
    implements Serializable {
  /** How they do. */
  public enum Shape {
    SINGLE,
    /** Each column with one target, or on its own, the strongest first. */
    RANKING,
    /** The same, in the order in which they were picked. */
    STEPS,
    /** The columns of a batch, the most to blame for its drift first. */
    BLAME,
    /** One pair, at rising lags. */
    LAGS,
    MATRIX,
    /** A matrix from each row's column to each other. */
    DIRECTED,
    /** The links that were found. */
    NETWORK,
    /** The same among the columns of a plain table. */
    GRAPH
  }

  public Block(Shape shape, List<Result> results) {
    this(shape, results, "", List.of());
  }

  public Block(Shape shape, List<Result> results, String source, List<String> series) {
    this(shape, results, source, series, 0);
  }

  public Block {
    results = shape == Shape.RANKING ? strongestFirst(results) : List.copyOf(results);
  }

  private static List<Result> strongestFirst(List<Result> results) {
    return Arrays.stream(
            Sorting.order(results.stream().mapToDouble(result -> 0 - result.value()).toArray()))
        .mapToObj(results::get)
        .toList();
  }

  public boolean isOfPairs() {
    return isMatrix() || isOfLinks();
  }

  public boolean isOfLinks() {
    return shape == Shape.NETWORK || shape == Shape.GRAPH;
  }

  public boolean isMatrix() {
    return shape == Shape.MATRIX || shape == Shape.DIRECTED;
  }

  /** As people read them. Scripts get a matrix in the order of its columns. */
  public List<Result> listed() {
    return isOfPairs() ? strongestFirst(results) : results;
  }

  public Block map(UnaryOperator<Result> change) {
    return new Block(shape, results.stream().map(change).toList(), source, series, omitted);
  }

  /** Of a ranking or a matrix, only the strongest. */
  public Block top(int count) {
    return results.size() <= count || !(isMatrix() || shape == Shape.RANKING)
        ? this
        : new Block(
            shape, listed().subList(0, count), source, series, omitted + results.size() - count);
  }

  /** The two columns of a matrix's result, or the one of any other. */
  public List<String> pair(Result result) {
    List<String> names =
        Stream.of(Field.X, Field.Y, Field.FROM, Field.TO, Field.COLUMNS)
            .flatMap(field -> result.names(field).stream())
            .toList();
    return names.subList(0, isOfPairs() ? 2 : 1);
  }

  public List<String> columns() {
    return results.stream().flatMap(result -> pair(result).stream()).distinct().toList();
  }

  /**
   * A matrix's results by their row and column. The diagonal has none, and nor has an estimate that
   * failed.
   */
  public Map<List<String>, Result> cells() {
    Map<List<String>, Result> cells = new HashMap<>();
    results.forEach(result -> cells.put(pair(result), result));
    if (shape == Shape.MATRIX) {
      results.forEach(
          result -> cells.put(List.of(pair(result).get(1), pair(result).get(0)), result));
    }
    return cells;
  }
}
