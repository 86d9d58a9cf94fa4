package org.ensent.cli.answer;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ensent.Warning;
import org.ensent.Warning.Kind;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Remark;

/** The library's warnings, with how grave each kind is and what a user can do about it. */
public final class Remarks {
  /** These are true of a right answer, and still call for a look. All other kinds only explain. */
  private static final Set<Kind> WARNINGS =
      Set.of(Kind.OUTLIER, Kind.UNSETTLED, Kind.LEAK, Kind.COMMON_DRIVER, Kind.IGNORED_OPTION);

  /** These hold for their columns in any estimate. */
  private static final Set<Kind> OF_COLUMNS =
      Set.of(
          Kind.MISSING_CODE,
          Kind.POINT_MASS,
          Kind.TREND,
          Kind.DISCRETE,
          Kind.COMMON_DRIVER,
          Kind.LEAK,
          Kind.GAPS);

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
                    WARNINGS.contains(warning.kind())
                        ? Remark.Severity.WARNING
                        : Remark.Severity.NOTE,
                    warning.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    warning.message(),
                    advice(warning.kind()),
                    OF_COLUMNS.contains(warning.kind()) ? warning.columns() : List.of()));
  }

  private static Advice advice(Kind kind) {
    return switch (kind) {
      case MISSING_CODE -> Advice.of("If it is data, use %s.", Flag.KEEP_CODES);
      case FEW_VALUES -> Advice.of("If they are classes, name it with %s.", Flag.DISCRETE);
      case OUTLIER ->
          Advice.of(
              "If it is a total or a code, remove its row, or name it with %s.", Flag.MISSING);
      case DEGENERATE ->
          Advice.of(
              "Leave one out with %s; %s tells how many are free.", Flag.COLUMNS, Flag.DIMENSION);

      case DRIFT, UNSETTLED -> Advice.of("More rows or fewer columns would help.");
      case UNBOUNDED -> Advice.of("Check that no column is derived from another.");

      case UNCOVERED ->
          Advice.of("More rows of Q would help, or try the samples in the other order.");

      case UNRELIABLE_TEST -> Advice.of("More rows or fewer given columns would help.");
      default -> Advice.NONE;
    };
  }
}
