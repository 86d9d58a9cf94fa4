package org.ensent.internal.auto;

import java.util.function.ToDoubleFunction;
import org.ensent.internal.run.Evidence;

/**
 * What two systems of coordinates show of a dimension. Values are logarithms of a dimension.
 *
 * @param linear the rank of the covariance
 */
public record DimensionSurvey(double rows, double dimension, double linear, View given, View ranked)
    implements Evidence {
  /**
   * What one system of coordinates shows.
   *
   * @param ensemble from the distances, with the table's weights
   * @param near from those to the nearest few
   * @param far from those to all of the ensemble's ranks
   * @param angles from the angles between neighbours
   */
  public record View(double ensemble, double near, double far, double angles) {}

  /** A manifold counts as flat while the angles fall short of the rank by about this share. */
  private static final double FLAT = 0.25;

  @Override
  public String estimator() {
    return "dimension";
  }

  private double mean(ToDoubleFunction<View> figure) {
    return (figure.applyAsDouble(given) + figure.applyAsDouble(ranked)) / 2;
  }

  /** The side of a neighbour's cube, within the manifold. */
  private double side() {
    return Math.pow(Checked.cubeSide((int) rows, 1), Math.exp(-offset()));
  }

  @Override
  public double offset() {
    return mean(View::ensemble);
  }

  @Override
  public double[] shifts() {
    double side = side();
    double wider = mean(View::angles) - offset();
    double nearer = mean(View::near) - offset();
    double room = linear - mean(View::angles);
    double isFlat = Math.exp(-Math.max(0, room) / FLAT);
    return new double[] {
      side,
      side * side,
      Math.pow(side, 4),
      wider,
      wider * side,
      Math.max(0, wider) * side * side,
      nearer,
      nearer * side,
      mean(View::near) - mean(View::far),
      given.angles - ranked.angles,
      Math.abs(given.angles - ranked.angles),
      isFlat * (linear - offset()),
      isFlat * side,
      Math.max(0, -room),
      Soft.bounded(room, 1) * side
    };
  }

  @Override
  public double[] signs(double correction) {
    return new double[] {
      mean(View::angles) - offset(),
      mean(View::near) - mean(View::far),
      given.ensemble - ranked.ensemble,
      side(),
      side() * Soft.bounded(linear - correction, 1)
    };
  }
}
