package org.ensent.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.ensent.internal.format.Json;
import org.ensent.internal.math.Vectors;

/**
 * How one estimator's {@link Evidence} predicts its bias, as fitted on wild densities by {@code
 * bench/run calibrate}.
 *
 * @param shiftFactors the correction is the offset plus Σ factor · shift
 * @param signFactors the bias that is left has the size √Σ (factor · sign)²
 */
public record Calibration(
    double[] shiftFactors, double[] signFactors, int fewestRows, int mostRows, int mostColumns) {
  public static final int FORMAT_VERSION = 1;

  private static final Map<String, Calibration> BUNDLED = new ConcurrentHashMap<>();

  public static Calibration of(String estimator) {
    return BUNDLED.computeIfAbsent(estimator, Calibration::load);
  }

  private static Calibration load(String estimator) {
    String name = "/org/ensent/tables/bundled/calibration/" + estimator + ".json";
    try (InputStream in =
        Objects.requireNonNull(Calibration.class.getResourceAsStream(name), name)) {
      Json json = Json.parse(Json.readBytes(in)).requireVersionUpTo(FORMAT_VERSION);
      return new Calibration(
          json.get("shiftFactors").numbers(),
          json.get("signFactors").numbers(),
          json.get("fewestRows").integer(1, Integer.MAX_VALUE),
          json.get("mostRows").integer(1, Integer.MAX_VALUE),
          json.get("mostColumns").integer(1, Integer.MAX_VALUE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public double correction(Evidence evidence) {
    return evidence.offset() + Vectors.dot(shiftFactors, evidence.shifts());
  }

  public double biasSize(Evidence evidence) {
    double[] parts = signFactors.clone();
    Vectors.multiply(parts, evidence.signs(correction(evidence)));
    return Math.sqrt(Vectors.dot(parts, parts));
  }

  boolean covers(Evidence evidence) {
    return fewestRows <= evidence.rows()
        && evidence.rows() <= mostRows
        && evidence.dimension() <= mostColumns;
  }
}
