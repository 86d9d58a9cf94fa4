package org.ensent.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Moves one column at a time to its best place in an order, after Andrews et al. (2023). Each
 * column takes its parents from those before it, by the Bayesian information criterion.
 */
final class OrderSearch {
  private static final int MOST_PARENTS = 8;

  /**
   * In a wide table, a column's parents are sought among this many terms that explain most of it
   * alone.
   */
  private static final int MOST_CANDIDATES = 60;

  /** A climb can end on a lesser peak, so small tables get several. */
  private static final int MOST_STARTS = 24;

  private static final int COLUMNS_TIMES_STARTS = 900;

  private static final int MOST_SWEEPS = 20;
  private static final double LEAST_RISE = 1e-6;

  /** No gain can pay for an order that turns a required link round. */
  private static final double IMPOSSIBLE = -1e9;

  private final Regressors regressors;
  private final double rows;
  private final List<Family> roots;

  /**
   * A column with some parents. The larger families that score better are made when they are
   * needed.
   */
  private final class Family {
    final int child;
    final List<Integer> parents;
    final List<Integer> candidates;
    final int fixed;
    final double score;
    @Nullable List<Family> larger;
    @Nullable Family pruned;

    Family(int child, List<Integer> parents, List<Integer> candidates, int fixed) {
      this.child = child;
      this.parents = parents;
      this.candidates = candidates;
      this.fixed = fixed;
      Optional<ClassTables.Counted> counted = regressors.counted(child, parents);
      int parameters =
          counted.isPresent()
              ? counted.get().parameters()
              : regressors.terms().get(child).predicted()
                  * parents.stream()
                      .mapToInt(term -> regressors.terms().get(term).functions().length)
                      .sum();
      // A product was itself chosen among all pairs.
      long products = parents.stream().filter(term -> term >= regressors.columns()).count();
      score =
          rows
                  * counted
                      .map(ClassTables.Counted::explained)
                      .orElseGet(() -> regressors.explained(child, parents))
              - parameters * Math.log(rows) / 2
              - 2 * products * Math.log(regressors.columns());
    }

    Family with(Stream<Integer> others) {
      return new Family(child, others.toList(), candidates, fixed);
    }

    List<Family> larger() {
      if (larger == null) {
        larger =
            candidates.stream()
                .filter(term -> parents.size() < fixed + MOST_PARENTS && !parents.contains(term))
                .map(term -> with(Stream.concat(parents.stream(), Stream.of(term))))
                .filter(family -> family.score > score)
                .sorted(Comparator.comparingDouble(family -> -family.score))
                .toList();
      }
      return larger;
    }

    /** An early parent may only have stood in for later ones. */
    Family pruned() {
      if (pruned == null) {
        pruned =
            parents.stream()
                .skip(fixed)
                .map(term -> with(parents.stream().filter(other -> !other.equals(term))))
                .filter(family -> family.score > score)
                .max(Comparator.comparingDouble(family -> family.score))
                .map(Family::pruned)
                .orElse(this);
      }
      return pruned;
    }
  }

  /** The rows count as this many independent ones. */
  OrderSearch(Regressors regressors, Constraints known, double rows, Workers workers) {
    this.regressors = regressors;
    this.rows = rows;
    roots =
        workers.map(
            regressors.columns(),
            child -> {
              List<Integer> required =
                  IntStream.range(0, regressors.columns())
                      .filter(from -> known.requires(from, child))
                      .boxed()
                      .toList();
              double[] negated =
                  IntStream.range(0, regressors.terms().size())
                      .mapToDouble(term -> -regressors.explained(child, List.of(term)))
                      .toArray();
              return new Family(
                  child,
                  required,
                  Arrays.stream(Sorting.order(negated))
                      .filter(
                          term ->
                              regressors.terms().get(term).columns().stream()
                                  .allMatch(from -> known.allows(from, child)))
                      .limit(MOST_CANDIDATES)
                      .boxed()
                      .toList(),
                  required.size());
            });
  }

  /**
   * The terms that explain each column, in the best order that is found from this one and from some
   * shuffles of it.
   */
  List<List<Integer>> parents(List<Integer> start, long seed, Workers workers) {
    int starts = Math.max(1, Math.min(MOST_STARTS, COLUMNS_TIMES_STARTS / start.size()));
    List<Integer> best = climbed(start, workers.part(0, 1.0 / starts));
    for (int tried = 1; tried < starts; tried++) {
      List<Integer> order =
          climbed(
              Arrays.stream(Shuffles.permutation(start.size(), Seeds.stream(seed, "orders", tried)))
                  .boxed()
                  .toList(),
              workers.part((double) tried / starts, (tried + 1.0) / starts));
      best = total(order) > total(best) + LEAST_RISE ? order : best;
    }
    List<Integer> order = best;
    return IntStream.range(0, order.size())
        .mapToObj(child -> best(child, before(child, order)).parents)
        .toList();
  }

  private static BitSet before(int child, List<Integer> order) {
    BitSet before = new BitSet();
    order.subList(0, order.indexOf(child)).forEach(before::set);
    return before;
  }

  private double total(List<Integer> order) {
    return order.stream().mapToDouble(child -> score(child, before(child, order))).sum();
  }

  private List<Integer> climbed(List<Integer> start, Workers workers) {
    List<Integer> order = new ArrayList<>(start);
    boolean hasMoved = true;
    for (int sweep = 0; hasMoved && sweep < MOST_SWEEPS; sweep++) {
      hasMoved = false;
      for (int column : List.copyOf(order)) {
        Workers.checkInterrupt();
        hasMoved |= move(column, order);
      }
      workers.part(0, (sweep + 1.0) / (sweep + 3)).finish();
    }
    return order;
  }

  private boolean move(int column, List<Integer> order) {
    int was = order.indexOf(column);
    order.remove(was);
    double[] totals = new double[order.size() + 1];
    BitSet before = new BitSet();
    double lost = 0;
    for (int place = 0; place < order.size(); place++) {
      totals[place] = lost + score(column, before);
      int other = order.get(place);
      lost += score(other, before);
      before.set(column);
      lost -= score(other, before);
      before.clear(column);
      before.set(other);
    }
    totals[order.size()] = lost + score(column, before);
    int best = was;
    for (int place = 0; place < totals.length; place++) {
      best = totals[place] > totals[best] + LEAST_RISE ? place : best;
    }
    order.add(best, column);
    return best != was;
  }

  private double score(int child, BitSet before) {
    return roots.get(child).parents.stream().allMatch(before::get)
        ? best(child, before).score
        : IMPOSSIBLE;
  }

  private Family best(int child, BitSet before) {
    Family family = roots.get(child);
    for (int tried = 0; tried < family.larger().size(); tried++) {
      Family next = family.larger().get(tried);
      List<Integer> needed =
          regressors.terms().get(next.parents.get(next.parents.size() - 1)).columns();
      if (before.get(needed.get(0)) && before.get(needed.get(needed.size() - 1))) {
        family = next;
        tried = -1;
      }
    }
    return family.pruned();
  }
}
