package org.ensent.cli.output;

import java.util.Locale;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.Warning;
import org.ensent.cli.input.Remark;

/** What a user of the command can do about each kind of warning. */
final class Advice {
  private Advice() {}

  /**
   * The command checks names against the whole file, and names the kinds of columns that it leaves
   * out.
   */
  static Stream<Remark> on(Estimate estimate) {
    return estimate.warnings().stream()
        .filter(warning -> warning.kind() != Warning.Kind.UNKNOWN_COLUMN)
        .map(Advice::on);
  }

  static Remark on(Warning warning) {
    String kind = warning.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new Remark(isNote(warning), kind, sentence(warning));
  }

  private static String sentence(Warning warning) {
    String remedy =
        switch (warning.kind()) {
          case DUPLICATES -> " If they are copied records, use --drop-duplicates.";
          case POINT_MASS -> " Leave it out with --columns, or drop those rows with --missing.";
          case MISSING_CODE -> " If so, name it with --missing to drop those rows.";
          case FEW_VALUES -> " If they are classes, use --by.";
          case OUTLIER -> " If it is a total or a code, remove its row, or name it with --missing.";
          case DEGENERATE ->
              " Leave one out with --columns; 'ensent dimension' tells how many are free.";
          case SERIAL_DEPENDENCE -> " Use --time-series.";
          case TREND -> " Take the changes from row to row, or remove the trend.";
          case SEASON -> " Subtract each column's usual value for the time of the season.";
          case TIES -> " Leave out --method.";
          case DRIFT, UNSETTLED -> " More rows or fewer columns would help.";
          case UNBOUNDED -> " Check that no column is derived from another.";
          case SHARED_ROWS -> " Keep each such row in one file only.";
          case UNCOVERED -> " More rows of Q would help, or try the files in the other order.";
          case IMPOSSIBLE -> " Leave out --method, or look for copied rows.";
          case UNRELIABLE_TEST -> " More rows or fewer given columns would help.";
          case ROUNDED,
              DUPLICATES_DROPPED,
              NEGATIVE,
              DISCRETE,
              UNCALIBRATED,
              NEAR_COPIES,
              NO_GAIN,
              NO_DELAY,
              TEST_DISAGREES,
              JOINT_GAIN,
              GAPS,
              IGNORED_OPTION,
              UNKNOWN_COLUMN ->
              "";
        };
    return warning.message() + remedy;
  }

  /** Whether it only explains, and gives no reason for distrust. */
  private static boolean isNote(Warning warning) {
    return switch (warning.kind()) {
      case ROUNDED,
          DUPLICATES_DROPPED,
          NEGATIVE,
          DISCRETE,
          UNCALIBRATED,
          NEAR_COPIES,
          NO_GAIN,
          NO_DELAY,
          TEST_DISAGREES,
          JOINT_GAIN,
          GAPS ->
          true;
      default -> false;
    };
  }
}
