package org.ensent.weightgen.solve;

import org.apache.commons.numbers.core.DD;
import org.ensent.internal.format.BiasModel;

/** The rows of B, each up to a factor, in high precision: doubles lose their small differences. */
final class PreciseRows {
  private static final int HALVINGS = 12;

  private PreciseRows() {}

  static PreciseVector row(BiasModel model, int term) {
    double[] nodes = model.nodes();
    double power = model.terms().get(term).nodePower();
    return new PreciseVector(
        nodes.length,
        j ->
            model.basis() == BiasModel.Basis.POWER
                ? exp(log(nodes[j]).multiply(power))
                : risingProduct((int) nodes[j], power));
  }

  // Γ(k + p)/Γ(k), without the factor Γ(1 + p) that the whole row shares.
  private static DD risingProduct(int rank, double power) {
    DD product = DD.ONE;
    for (int k = 1; k < rank; k++) {
      product = product.multiply(DD.ofSum(k, power)).divide(k);
    }
    return product;
  }

  // One Newton step doubles the digits of the double's logarithm.
  private static DD log(double value) {
    DD guess = DD.of(StrictMath.log(value));
    return guess.add(exp(guess.negate()).multiply(value).subtract(1));
  }

  // Taylor's series for e^x − 1 at a small fraction of x, doubled back up without cancellation.
  private static DD exp(DD x) {
    DD small = x.scalb(-HALVINGS);
    DD excess = DD.ZERO;
    for (int n = 16; n >= 1; n--) {
      excess = excess.add(1).multiply(small).divide(n);
    }
    for (int i = 0; i < HALVINGS; i++) {
      excess = excess.multiply(excess.add(2));
    }
    return excess.add(1);
  }
}
