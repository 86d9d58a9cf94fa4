package org.ensent.internal.format;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * Everything that picks a weight program, except the sample size.
 *
 * @param normBound η; 0 for the programs that have none
 */
public record TableKey(
    String family, Program program, int dimension, int ensembleSize, double normBound) {
  public static final int MAX_DIMENSION = 256;
  public static final int MAX_ENSEMBLE_SIZE = 1000;
  public static final long MAX_SAMPLE_SIZE = 1L << 50;
  private static final double MAX_NORM_BOUND = 1e6;
  private static final Pattern FAMILY_NAME = Pattern.compile("[a-z][a-z0-9-]{0,39}");

  public TableKey {
    requireFamilyName(family);
    requireRange("d", dimension, MAX_DIMENSION);
    requireRange("L", ensembleSize, MAX_ENSEMBLE_SIZE);
    if (!program.isGridded()) {
      normBound = 0;
    } else if (!(normBound <= MAX_NORM_BOUND)) {
      throw new IllegalArgumentException(
          "eta must be a number up to 1e6, not "
              + normBound
              + "; for no bound, use the exact program");
    } else if (program == Program.BALANCED && !(normBound > 0)) {
      throw new IllegalArgumentException("eta must be above 0, not " + normBound);
    } else if (program == Program.RELAXED && normBound < 1.0 / ensembleSize) {
      throw new IllegalArgumentException(
          "there are no weights for eta = "
              + JsonText.number(normBound)
              + " and L = "
              + ensembleSize
              + ": eta must be at least 1/L = "
              + JsonText.number(1.0 / ensembleSize));
    }
  }

  /** Family names become folder names, so they are kept plain. */
  public static String requireFamilyName(String name) {
    if (!FAMILY_NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a family's name is a lower-case letter and up to 39 more letters, digits or hyphens, not"
              + " \""
              + name
              + "\"");
    }
    return name;
  }

  public static void requireSampleSize(long sampleSize) {
    requireRange("T", sampleSize, MAX_SAMPLE_SIZE);
  }

  private static void requireRange(String name, long value, long max) {
    if (value < 1 || value > max) {
      throw new IllegalArgumentException(name + " must be from 1 to " + max + ", not " + value);
    }
  }

  static TableKey read(Json json) {
    Program program = Program.read(json.get("program"));
    try {
      return new TableKey(
          json.get("family").text(),
          program,
          json.get("d").integer(1, MAX_DIMENSION),
          json.get("L").integer(1, MAX_ENSEMBLE_SIZE),
          program.isGridded() ? json.get("eta").number() : 0);
    } catch (IllegalArgumentException e) {
      throw json.error("is out of range: " + e.getMessage());
    }
  }

  public void write(Map<String, Object> members) {
    members.put("family", family);
    members.put("program", program);
    members.put("d", dimension);
    members.put("L", ensembleSize);
    if (isGridded()) {
      members.put("eta", normBound);
    }
  }

  /** Whether its family needs no specification. */
  public boolean isBuiltIn() {
    return isBuiltIn(family);
  }

  public static boolean isBuiltIn(String name) {
    return name.matches("paper|kernel|knn(-spaced|-two|-from-[1-9][0-9]{0,2})?|shares");
  }

  public boolean isGridded() {
    return program.isGridded();
  }

  public boolean isRelaxed() {
    return program == Program.RELAXED;
  }

  /** The table's file, relative to the index. */
  public String path() {
    String last =
        (isRelaxed() ? "" : program.toString())
            + (program == Program.BALANCED ? "-" : "")
            + (isGridded() ? "eta" + JsonText.number(normBound) : "");
    return family + "/d" + dimension + "-L" + ensembleSize + "-" + last + ".json";
  }

  @Override
  public String toString() {
    String last =
        (isRelaxed() ? "" : program.toString())
            + (program == Program.BALANCED ? ", " : "")
            + (isGridded() ? "eta = " + JsonText.number(normBound) : "");
    return family + ", d = " + dimension + ", L = " + ensembleSize + ", " + last;
  }
}
