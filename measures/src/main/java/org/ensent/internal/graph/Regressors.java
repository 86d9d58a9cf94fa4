package org.ensent.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.design.Scores;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Workers;

/**
 * A few functions of each column's ranks, and their correlations, which serve every regression. The
 * first terms are the columns themselves, and any later ones are products of two.
 */
final class Regressors {
  /** The rarer classes count as one. */
  private static final int MOST_CLASSES = 12;

  /** Keeps the correlations of copies, and those from different rows, invertible. */
  private static final double RIDGE = 1e-6;

  /** The bends level off at about this normal score, so that no far row decides a link. */
  private static final double BEND = 1.5;

  /** Each column brings this many products at most. */
  private static final int MOST_PRODUCTS = 2;

  /** Bounds the time of the search for products, in multiplications. */
  private static final double MOST_PRODUCT_WORK = 2e10;

  /**
   * What can explain a column.
   *
   * @param columns one, or the two of a product
   * @param functions each is 0 at a gap, and they are orthonormal
   * @param predicted how many of them stand for the column where it is explained: a measurement's
   *     score, or all classes
   */
  record Term(List<Integer> columns, double[][] functions, int predicted, BitSet present) {}

  private final List<Term> terms = new ArrayList<>();
  private final ClassTables tables;
  private final int columns;
  private final int[] starts;
  private final double[][] correlations;

  /** NaN marks a gap. */
  Regressors(double[][] values, IntPredicate isClass, Workers workers) {
    columns = values.length;
    tables = new ClassTables(values, isClass);
    terms.addAll(workers.map(columns, j -> ofColumn(j, values[j], isClass.test(j))));
    if (Math.pow(columns, 3) * values[0].length / 2 < MOST_PRODUCT_WORK) {
      terms.addAll(products(workers));
    }
    starts = new int[terms.size() + 1];
    Arrays.setAll(starts, t -> t == 0 ? 0 : starts[t - 1] + terms.get(t - 1).functions.length);
    correlations = new double[starts[terms.size()]][starts[terms.size()]];
    workers.forEach(terms.size(), a -> IntStream.rangeClosed(0, a).forEach(b -> correlate(a, b)));
  }

  static Term ofColumn(int position, double[] values, boolean isClass) {
    BitSet present = new BitSet();
    IntStream.range(0, values.length)
        .filter(row -> !Double.isNaN(values[row]))
        .forEach(present::set);
    RankedColumn ranked = RankedColumn.of(Vectors.select(values, present.stream().toArray()));
    Stream<double[]> byRank;
    if (isClass) {
      byRank = Scores.indicators(ranked, MOST_CLASSES);
    } else {
      double[] scores = Arrays.stream(ranked.middleShares()).map(Normal::quantile).toArray();
      byRank =
          IntStream.rangeClosed(1, Math.min(3, ranked.distinct() - 1))
              .mapToObj(
                  power ->
                      power == 1
                          ? scores
                          : Arrays.stream(scores)
                              .map(z -> Math.pow(Math.tanh(z / BEND), power))
                              .toArray());
    }
    double[][] functions =
        Matrices.orthogonalised(
            byRank
                .map(each -> centred(Vectors.select(each, ranked.ranks()), present, values.length))
                .toArray(double[][]::new),
            new double[0][]);
    return new Term(
        List.of(position),
        functions,
        isClass ? functions.length : Math.min(1, functions.length),
        present);
  }

  private static double[] centred(double[] values, BitSet present, int rows) {
    Vectors.centre(values);
    double[] all = new double[rows];
    for (int i = 0, row = present.nextSetBit(0); row >= 0; row = present.nextSetBit(row + 1)) {
      all[row] = values[i++];
    }
    return all;
  }

  /**
   * Two columns may act only together. Their product is a term if it goes with a third column
   * beyond chance.
   */
  private List<Term> products(Workers workers) {
    record Match(int first, int second, double size) {}
    List<Integer> usable =
        IntStream.range(0, columns).filter(j -> terms.get(j).predicted > 0).boxed().toList();
    double[][] bounded =
        terms.stream()
            .map(
                term ->
                    term.predicted == 0
                        ? new double[0]
                        : Vectors.standardised(
                            Arrays.stream(term.functions[0]).map(Math::tanh).toArray()))
            .toArray(double[][]::new);
    double chance = 2 * Math.log(Math.pow(columns, 3));
    return workers
        .map(
            usable.size(),
            i -> {
              int child = usable.get(i);
              List<Match> found = new ArrayList<>();
              for (int first : usable) {
                double[] both = bounded[first].clone();
                Vectors.multiply(both, terms.get(child).functions[0]);
                for (int second : usable) {
                  double size =
                      second < first && first != child && second != child
                          ? Math.pow(Vectors.dot(both, bounded[second]), 2) / both.length
                          : 0;
                  if (size > chance) {
                    found.add(new Match(first, second, size));
                  }
                }
              }
              return found.stream()
                  .sorted(Comparator.comparingDouble(match -> -match.size))
                  .limit(MOST_PRODUCTS)
                  .map(match -> List.of(match.first, match.second))
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .distinct()
        .map(pair -> product(pair, bounded))
        .toList();
  }

  private Term product(List<Integer> pair, double[][] bounded) {
    BitSet present = (BitSet) terms.get(pair.get(0)).present.clone();
    present.and(terms.get(pair.get(1)).present);
    double[] both = bounded[pair.get(0)].clone();
    Vectors.multiply(both, bounded[pair.get(1)]);
    // What either column can say alone is no joint effect.
    double[][] alone =
        Matrices.orthogonalised(
            pair.stream()
                .flatMap(j -> Arrays.stream(terms.get(j).functions))
                .toArray(double[][]::new),
            new double[0][]);
    return new Term(
        pair,
        Matrices.orthogonalised(
            new double[][] {
              centred(Vectors.select(both, present.stream().toArray()), present, both.length)
            },
            alone),
        0,
        present);
  }

  /** On the rows that both terms have. */
  private void correlate(int a, int b) {
    Term first = terms.get(a);
    Term second = terms.get(b);
    BitSet shared = (BitSet) first.present.clone();
    shared.and(second.present);
    double factor =
        Math.sqrt((double) first.present.cardinality() * second.present.cardinality())
            / Math.max(1, shared.cardinality());
    for (int i = 0; i < first.functions.length; i++) {
      for (int k = 0; k < second.functions.length; k++) {
        double value =
            factor
                    * Vectors.dot(first.functions[i], second.functions[k])
                    / first.functions[i].length
                + (a == b && i == k ? RIDGE : 0);
        correlations[starts[a] + i][starts[b] + k] = value;
        correlations[starts[b] + k][starts[a] + i] = value;
      }
    }
  }

  int columns() {
    return columns;
  }

  List<Term> terms() {
    return terms;
  }

  /** By counts if the column and the terms are all classes. */
  Optional<ClassTables.Counted> counted(int child, List<Integer> given) {
    return tables.of(child, given.stream().flatMap(term -> terms.get(term).columns.stream()));
  }

  /** In nats: what a regression on some terms explains of a column. */
  double explained(int child, List<Integer> given) {
    int[] used =
        IntStream.concat(
                given.stream()
                    .flatMapToInt(term -> IntStream.range(starts[term], starts[term + 1])),
                IntStream.range(starts[child], starts[child] + terms.get(child).predicted))
            .toArray();
    double[][] block = new double[used.length][];
    Arrays.setAll(block, i -> Vectors.select(correlations[used[i]], used));
    Cholesky factor = new Cholesky(block);
    double sum = 0;
    for (int i = used.length - terms.get(child).predicted; i < used.length; i++) {
      sum -= Math.log(factor.diagonal(i));
    }
    return sum;
  }
}
