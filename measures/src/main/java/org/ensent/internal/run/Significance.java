package org.ensent.internal.run;

/**
 * The answer of a test.
 *
 * @param isExtrapolated whether the p-value lies below what the shuffles can show
 * @param isReliable false where the conditions are plainly fitted too poorly for it
 * @param isOfChanges whether two series wander, so that only their changes were tested
 */
public record Significance(
    double pValue, boolean isExtrapolated, boolean isReliable, boolean isOfChanges) {
  public static Significance of(double pValue) {
    return new Significance(pValue, false, true, false);
  }

  public static Significance ofChanges(double pValue) {
    return new Significance(pValue, false, true, true);
  }

  /** With a second test, by Bonferroni's bound. Each has a share of the level. */
  public Significance or(double ownShare, double other, double share) {
    double own = pValue / ownShare;
    return new Significance(
        Math.min(1, Math.min(own, other / share)),
        isExtrapolated && own < other / share,
        isReliable,
        isOfChanges);
  }

  public Significance unreliable() {
    return new Significance(pValue, isExtrapolated, false, isOfChanges);
  }
}
