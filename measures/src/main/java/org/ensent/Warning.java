package org.ensent;

import java.util.List;

/**
 * What a caller should know about an estimate: what was done to the data, or why its interval is
 * wide. Immutable.
 *
 * <p>Programs should test {@link #kind()}: the wording of messages may change, and later releases
 * may add kinds.
 */
public final class Warning {
  /** What was found. */
  public enum Kind {
    /** Tied values were spread over their rounding cells. The count is of the values moved. */
    ROUNDED,

    /** Copied rows were removed. The count is of those rows. */
    DUPLICATES_DROPPED,
    /** A column has a point mass, which counts by its probability. The count is of its rows. */
    POINT_MASS,
    /** A column has so few values that it is hardly continuous. The count is of the values. */
    FEW_VALUES,
    /** One value lies far beyond all others of its column. */
    OUTLIER,
    /** A column is a smooth function of others, so the entropy's interval is open. */
    DEGENERATE,

    /** The estimate still changes with the number of rows, so the interval reaches further. */
    DRIFT,
    /** The estimate is below zero. */
    NEGATIVE,
    /** Columns of a mutual information were treated as classes. */
    DISCRETE,
    /** A mutual information is infinite, or more than the rows can show. */
    UNBOUNDED,
    /** In a divergence, P has mass where Q has none. The count is about that of its rows there. */
    UNCOVERED,
    /** The samples of a divergence have rows in common. The count is of those rows. */
    SHARED_ROWS,
    /** A repeated far-out value, such as −999, was read as a gap. The count is of its rows. */
    MISSING_CODE,
    /** The rows are too few for the shape of the data: the interval is wide, and mostly bias. */
    UNSETTLED,
    /** The allowance for bias was not calibrated on samples of this size. */
    UNCALIBRATED,
    /** In a dimension, rows that nearly repeat were no neighbours. The count is about theirs. */
    NEAR_COPIES,
    /** In a selection, this step's gain cannot be told from 0. */
    NO_GAIN,
    /** A time series rises, falls or wanders over its whole length, so other times may differ. */
    TREND,

    /** In a transfer entropy, no delay stands out from chance. */
    NO_DELAY,

    /** The method gave an impossible value, so it has failed on these rows. The estimate is 0. */
    IMPOSSIBLE,

    /** The p-value and the interval differ on whether the value can be 0. The message says why. */
    TEST_DISAGREES,

    /**
     * The given columns act on the sides in a way that could not be taken out, so there is no
     * p-value.
     */
    UNRELIABLE_TEST,

    /** In a selection, this pick adds nothing clear alone, but a later one adds to it. */
    JOINT_GAIN,

    /** In a selection, these columns repeat this pick, and were left out. */
    REDUNDANT,
    /** In a selection, this pick tells more together with each of these picks than apart. */
    INTERACTION,
    /** In a selection, picked columns have gaps. The count is of the rows that this step lacks. */
    GAPS,

    /**
     * An option did not act, or not in full. For the longest lag, the count is the lag that was
     * reached.
     */
    IGNORED_OPTION,

    /** Columns were named as discrete or continuous, and the samples have none of those names. */
    UNKNOWN_COLUMN,
    /**
     * Trials differ in the level or the scale of these columns, so the estimate is that within
     * trials.
     */
    TRIAL_LEVELS,
    /** In a network, these series move together at one instant, so some links may be false. */
    COMMON_DRIVER,
    /** The p-value is below what the shuffles can show, and comes from a fitted tail. */
    EXTRAPOLATED,
    /**
     * A trend or a season was taken out, a wandering series was taken by its steps, or a series was
     * read as an angle.
     */
    TRANSFORMED,
    /** A column, its gaps or its order gives a target away. */
    LEAK
  }

  private final Kind kind;
  private final List<String> columns;
  private final long count;
  private final String message;

  Warning(Kind kind, List<String> columns, long count, String message) {
    this.kind = kind;
    this.columns = List.copyOf(columns);
    this.count = count;
    this.message = message;
  }

  Warning(Kind kind, String message) {
    this(kind, List.of(), 0, message);
  }

  /** The same, for one of two samples. */
  Warning about(String sample) {
    return new Warning(kind, columns, count, "In " + sample + ": " + message);
  }

  /** {@return what was found} */
  public Kind kind() {
    return kind;
  }

  /** {@return the names of the columns concerned; empty if it concerns the sample as a whole} */
  public List<String> columns() {
    return columns;
  }

  /** {@return the count that the {@link Kind} describes, or 0 if it describes none} */
  public long count() {
    return count;
  }

  /** {@return a sentence for people} */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message;
  }
}
