package org.ensent.weightgen.solve;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.numbers.core.DD;
import org.ensent.internal.format.TableKey;

/**
 * The closed-form optimum of the relaxed program, given the rows that are active at it. Since the
 * result depends on the set of rows alone, a table's digits do not depend on the solver's path.
 */
final class ActiveSet {
  private static final int MAX_EXCHANGES = 12;

  /** A row of B, and the side on which it reaches ε. */
  record Side(int term, int sign) {}

  private final double[][] matrix;
  private final TableKey key;

  ActiveSet(TableKey key, double[][] matrix) {
    this.key = key;
    this.matrix = matrix;
  }

  /** Starts from a guess, drops rows of the wrong sign and adds violated ones, a few times. */
  Optional<Solution> refine(Collection<Side> guess) {
    TreeSet<Side> active = new TreeSet<>(Comparator.comparingInt(Side::term));
    guess.stream().limit(key.ensembleSize()).forEach(active::add);
    for (int exchange = 0; exchange < MAX_EXCHANGES && !active.isEmpty(); exchange++) {
      Optional<Solution> found = closedForm(List.copyOf(active));
      if (found.isEmpty()) {
        return found;
      }
      double[] dual = found.get().dual();
      Side weakest =
          Collections.min(
              active, Comparator.comparingDouble(side -> side.sign() * dual[side.term()]));
      if (weakest.sign() * dual[weakest.term()] < 0) {
        active.remove(weakest);
        continue;
      }
      Optional<Side> violated = mostViolated(found.get().weights(), active.first());
      if (violated.isEmpty()) {
        return found;
      } else if (!active.add(violated.get())) {
        break;
      }
    }
    return Optional.empty();
  }

  // Minimise a₁·w over the ball, subject to Σw = 1 and (aᵢ − a₁)·w = 0.
  private Optional<Solution> closedForm(List<Side> active) {
    PreciseVector first = signedRow(active.get(0));
    RowSpace space = new RowSpace(key.ensembleSize());
    for (Side side : active.subList(1, active.size())) {
      if (!space.add(signedRow(side).plus(DD.of(-1), first))) {
        return Optional.empty();
      }
    }
    PreciseVector weights = space.leastNorm();
    DD room = DD.of(key.normBound()).subtract(weights.dot(weights));
    if (room.doubleValue() < -1e-15) {
      return Optional.empty();
    }
    PreciseVector gradient = first;
    // With as many active rows as nodes the optimum is a vertex, inside the ball.
    if (active.size() < key.ensembleSize() && room.doubleValue() > 0) {
      PreciseVector descent = space.outside(first);
      DD stepSize = room.sqrt().divide(descent.norm());
      if (stepSize.isFinite()) {
        weights = weights.plus(stepSize.negate(), descent);
        gradient = first.plus(stepSize.reciprocal(), weights);
      }
    }
    DD[] multiples = space.multiplesOfRows(gradient);
    double[] dual = new double[matrix.length];
    DD firstShare = DD.ONE;
    for (int i = 1; i < active.size(); i++) {
      dual[active.get(i).term()] = -active.get(i).sign() * multiples[i].doubleValue();
      firstShare = firstShare.add(multiples[i]);
    }
    dual[active.get(0).term()] = active.get(0).sign() * firstShare.doubleValue();
    return Optional.of(new Solution(weights, dual, new double[0], false));
  }

  private Optional<Side> mostViolated(PreciseVector weights, Side anyActive) {
    double largest = signedRow(anyActive).dot(weights).doubleValue() * (1 + 1e-13);
    Optional<Side> worst = Optional.empty();
    for (int term = 0; term < matrix.length; term++) {
      double bias = PreciseVector.of(matrix[term]).dot(weights).doubleValue();
      if (Math.abs(bias) > largest) {
        largest = Math.abs(bias);
        worst = Optional.of(new Side(term, bias < 0 ? -1 : 1));
      }
    }
    return worst;
  }

  private PreciseVector signedRow(Side side) {
    return PreciseVector.of(matrix[side.term()]).times(DD.of(side.sign()));
  }
}
