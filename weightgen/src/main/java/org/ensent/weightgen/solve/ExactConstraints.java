package org.ensent.weightgen.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.core.DD;
import org.ensent.internal.format.BiasModel;

/** Σw = 1 and Bw = 0. The factors in T do not matter here, so one instance serves every T. */
final class ExactConstraints {
  private final RowSpace space;
  private final List<Integer> independentTerms;
  private final List<PreciseVector> rows;

  private ExactConstraints(
      RowSpace space, List<Integer> independentTerms, List<PreciseVector> rows) {
    this.space = space;
    this.independentTerms = independentTerms;
    this.rows = rows;
  }

  /** Empty if no w with ‖w‖² ≤ {@code normLimit} meets them, or 32 digits cannot find it. */
  static Optional<ExactConstraints> of(BiasModel model, double normLimit) {
    RowSpace space = new RowSpace(model.nodes().length);
    List<Integer> independentTerms = new ArrayList<>();
    List<PreciseVector> rows = new ArrayList<>();
    Set<Double> powers = new HashSet<>();
    for (int term = 0; term < model.terms().size(); term++) {
      // Terms with one power of the node are one constraint.
      if (powers.add(model.terms().get(term).nodePower())) {
        PreciseVector row = PreciseRows.row(model, term);
        if (!space.add(row) || space.leastNorm().norm().square().doubleValue() > normLimit) {
          return Optional.empty();
        }
        independentTerms.add(term);
        rows.add(row);
      }
    }
    return Optional.of(new ExactConstraints(space, independentTerms, rows));
  }

  RowSpace space() {
    return space;
  }

  /** The y for which 1 + Bᵀy is parallel to {@code direction}, a vector in the span of the rows. */
  double[] normDual(PreciseVector direction, double[][] matrix) {
    DD[] multiples = space.multiplesOfRows(direction);
    double[] dual = new double[matrix.length];
    for (int i = 0; i < rows.size(); i++) {
      int term = independentTerms.get(i);
      dual[term] =
          multiples[i + 1]
              .divide(multiples[0])
              .multiply(rows.get(i).get(0))
              .divide(matrix[term][0])
              .doubleValue();
    }
    return dual;
  }
}
