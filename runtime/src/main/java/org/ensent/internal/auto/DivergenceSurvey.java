package org.ensent.internal.auto;

import org.ensent.internal.run.Evidence;

/**
 * What each route made of one divergence. docs/method.md derives the combination.
 *
 * @param heldOut the bound at the classifiers' ratios on new rows
 * @param fitted the same on their own rows
 * @param onRatios the neighbour ensemble on the first of those ratios alone
 * @param direct the ensemble on all columns, whitened
 * @param slope how far its first plug-in lies above its last
 * @param noise its standard error
 * @param plain the mean of the terms at the held-out ratios, with no regard to Q's rows
 */
public record DivergenceSurvey(
    double rows,
    double dimension,
    double heldOut,
    double fitted,
    double onRatios,
    double direct,
    double slope,
    double noise,
    double plain)
    implements Evidence {
  @Override
  public String estimator() {
    return "divergence";
  }

  private double gap() {
    return Math.max(0, fitted - heldOut);
  }

  /** What the neighbours found beyond the classifiers, and beyond their own noise. */
  private double missed() {
    return Math.max(0, direct - fitted - 2 * noise);
  }

  @Override
  public double offset() {
    return heldOut + missed();
  }

  @Override
  public double[] shifts() {
    double gap = gap();
    double isClear = Soft.clearOf(heldOut, gap);
    // The neighbours count as far as their noise is below the classifiers' doubt.
    double ofNeighbours = gap * gap / (gap * gap + noise * noise + Double.MIN_NORMAL);
    return new double[] {
      gap,
      gap * isClear,
      gap * isClear * Checked.cubeSide((int) rows, (int) dimension),
      onRatios - heldOut,
      plain - heldOut,
      Soft.bounded(direct - heldOut, gap),
      ofNeighbours * (direct - heldOut - gap / 2),
      Soft.bounded(missed(), noise)
    };
  }

  @Override
  public double[] signs(double correction) {
    return new double[] {
      gap(),
      gap() * Soft.clearOf(heldOut, gap()),
      Math.max(0, direct - correction - noise),
      missed(),
      correction * Checked.cubeSide((int) rows, (int) dimension),
      plain - heldOut
    };
  }
}
