package org.ensent.cli.answer;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ensent.Warning;
import org.ensent.Warning.Kind;
import org.ensent.cli.input.Advice;
import org.ensent.cli.input.Flag;
import org.ensent.cli.input.Remark;

/** The library's warnings, with how grave each kind is and what a user can do about it. */
public final class Remarks {
  /** These only explain, and give no reason for distrust. */
  private static final Set<Kind> NOTES =
      Set.of(
          Kind.ROUNDED,
          Kind.DUPLICATES_DROPPED,
          Kind.NEGATIVE,
          Kind.DISCRETE,
          Kind.UNCALIBRATED,
          Kind.NEAR_COPIES,
          Kind.NO_GAIN,
          Kind.NO_DELAY,
          Kind.TEST_DISAGREES,
          Kind.EXTRAPOLATED,
          Kind.TRANSFORMED,
          Kind.JOINT_GAIN,
          Kind.GAPS,
          Kind.TREND,
          Kind.TRIAL_LEVELS);

  /** These hold for their columns in any estimate. */
  private static final Set<Kind> OF_COLUMNS =
      Set.of(Kind.MISSING_CODE, Kind.TREND, Kind.DISCRETE, Kind.COMMON_DRIVER, Kind.LEAK);

  private Remarks() {}

  /**
   * The command checks names against the whole file, and names the kinds of columns that it leaves
   * out.
   */
  public static Stream<Remark> on(List<Warning> warnings) {
    return warnings.stream()
        .filter(warning -> warning.kind() != Kind.UNKNOWN_COLUMN)
        .map(
            warning ->
                new Remark(
                    NOTES.contains(warning.kind()) ? Remark.Severity.NOTE : Remark.Severity.WARNING,
                    warning.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    warning.message(),
                    advice(warning.kind()),
                    OF_COLUMNS.contains(warning.kind()) ? warning.columns() : List.of()));
  }

  private static Advice advice(Kind kind) {
    return switch (kind) {
      case POINT_MASS ->
          Advice.of(
              "Leave it out with %s, or drop those rows with %s.", Flag.COLUMNS, Flag.MISSING);
      case MISSING_CODE -> Advice.of("If so, name it with %s to drop those rows.", Flag.MISSING);
      case FEW_VALUES -> Advice.of("If they are classes, use %s.", Flag.BY);
      case OUTLIER ->
          Advice.of(
              "If it is a total or a code, remove its row, or name it with %s.", Flag.MISSING);
      case DEGENERATE ->
          Advice.of(
              "Leave one out with %s; %s tells how many are free.", Flag.COLUMNS, Flag.DIMENSION);

      case TIES -> Advice.of("Leave out %s.", Flag.METHOD);
      case DRIFT, UNSETTLED -> Advice.of("More rows or fewer columns would help.");
      case UNBOUNDED -> Advice.of("Check that no column is derived from another.");
      case SHARED_ROWS -> Advice.of("Keep each such row in one sample only.");
      case UNCOVERED ->
          Advice.of("More rows of Q would help, or try the samples in the other order.");
      case IMPOSSIBLE -> Advice.of("Leave out %s, or look for copied rows.", Flag.METHOD);
      case UNRELIABLE_TEST -> Advice.of("More rows or fewer given columns would help.");
      default -> Advice.NONE;
    };
  }
}
