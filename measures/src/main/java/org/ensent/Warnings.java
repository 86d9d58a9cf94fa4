package org.ensent;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ensent.Warning.Kind;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.format.JsonText;

/** Words for what an estimate has found. */
final class Warnings {
  /** More series than this are counted, and not named. */
  private static final int MOST_NAMED = 6;

  private Warnings() {}

  static Warning of(Finding finding) {
    if (finding instanceof Finding.In in) {
      return of(in.finding()).about(in.sample());
    }
    return aboutRows(finding)
        .or(() -> aboutTime(finding))
        .or(() -> aboutTransforms(finding))
        .or(() -> aboutColumns(finding))
        .orElseGet(() -> ValueWarnings.of(finding));
  }

  private static Optional<Warning> aboutRows(Finding finding) {
    if (finding instanceof Finding.DuplicatesDropped found) {
      return warning(
          Kind.DUPLICATES_DROPPED,
          List.of(),
          found.repeats(),
          "Dropped " + found.repeats() + " repeated rows, as asked.");
    } else if (finding instanceof Finding.NearCopies found) {
      return warning(
          Kind.NEAR_COPIES,
          List.of(),
          found.count(),
          text(
              "About %d of the %d rows nearly repeat another. They were not counted as its"
                  + " neighbours.",
              found.count(), found.rows()));

    } else if (finding instanceof Finding.SharedRows found) {
      return warning(
          Kind.SHARED_ROWS,
          List.of(),
          found.count(),
          found.count()
              + " rows stand in both samples. The interval allows for the difference that they can"
              + " hide.");
    } else if (finding instanceof Finding.Uncovered found) {
      return warning(
          Kind.UNCOVERED,
          List.of(),
          Math.round(found.share() * found.rows()),
          text(
              "P has mass where Q has none: about %.0f%% of its rows. The divergence may be"
                  + " infinite, so the interval is open above.",
              100 * found.share()));
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutTime(Finding finding) {
    if (finding instanceof Finding.Levelled found) {
      return warning(
          Kind.TRIAL_LEVELS,
          found.columns(),
          0,
          "Trials differ in "
              + quoted(found.columns())
              + ", so the estimate is that within trials.");
    } else if (finding instanceof Finding.MovingTogether found) {
      return warning(
          Kind.COMMON_DRIVER,
          found.columns(),
          0,
          (found.columns().size() > MOST_NAMED
                  ? found.columns().size() + " series"
                  : "The series " + quoted(found.columns()))
              + " move together at one instant, beyond what the past explains. A link faster than"
              + " one row is allowed for, but a hidden common driver can fake links.");
    } else if (finding instanceof Finding.NoDelay) {
      return warning(
          Kind.NO_DELAY,
          List.of(),
          0,
          "No delay stands out from chance, so the reported one means little.");
    } else if (finding instanceof Finding.Trend found) {
      return warning(
          Kind.TREND,
          found.columns(),
          0,
          "The level of "
              + quoted(found.columns())
              + " changes over the whole series, so the estimate describes this stretch of time"
              + " alone.");
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutTransforms(Finding finding) {
    if (finding instanceof Finding.Differenced found) {
      return warning(
          Kind.TRANSFORMED,
          found.columns(),
          0,
          "Took the steps from row to row of "
              + quoted(found.columns())
              + ", whose level wanders.");
    } else if (finding instanceof Finding.SeasonRemoved found) {
      return warning(
          Kind.TRANSFORMED,
          List.of(),
          found.period(),
          "Took a season of " + found.period() + " rows out of every measured series.");
    } else if (finding instanceof Finding.TrendRemoved) {
      return warning(
          Kind.TRANSFORMED, List.of(), 0, "Took the trend out of every measured series.");
    } else if (finding instanceof Finding.ChangesTested) {
      return warning(
          Kind.TRANSFORMED,
          List.of(),
          0,
          "Both sides drift over the whole series, so their levels can agree by chance. The test is"
              + " of their changes from row to row.");
    } else if (finding instanceof Finding.Angles found) {
      return warning(
          Kind.TRANSFORMED,
          found.columns(),
          0,
          "Read " + quoted(found.columns()) + " as angles, since the values fill a circle.");
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutColumns(Finding finding) {
    if (finding instanceof Finding.Coarsened found) {
      return warning(
          Kind.ROUNDED,
          found.columns(),
          0,
          "The samples differ in the precision of "
              + quoted(found.columns())
              + ", so both were compared at the coarser one.");
    } else if (finding instanceof Finding.GapCode found) {
      return warning(
          Kind.MISSING_CODE,
          List.of(found.column()),
          found.count(),
          text(
              "Column '%s' holds %s in %d rows, far from its other values, so that was read as a"
                  + " gap.",
              found.column(), JsonText.number(found.value()), found.count()));
    } else if (finding instanceof Finding.PointMass found) {
      return warning(
          Kind.POINT_MASS,
          List.of(found.column()),
          found.count(),
          text(
              "Column '%s' is exactly %s in %.0f%% of the rows. So the estimate is that of a point"
                  + " mass mixed with a density: the mass counts by its probability.",
              found.column(),
              JsonText.number(found.value()),
              100.0 * found.count() / found.rows()));
    } else if (finding instanceof Finding.FewValues found) {
      return warning(
          Kind.FEW_VALUES,
          List.of(found.column()),
          found.distinct(),
          text(
              "Column '%s' has only %d distinct values, and was treated as a coarsely rounded"
                  + " measurement.",
              found.column(), found.distinct()));
    } else if (finding instanceof Finding.Outlier found) {
      return warning(
          Kind.OUTLIER,
          List.of(found.column()),
          1,
          text(
              "Column '%s' holds %s, far beyond all its other values. The interval allows for that"
                  + " row.",
              found.column(), JsonText.number(found.value())));
    } else if (finding instanceof Finding.Rounded found) {
      return warning(
          Kind.ROUNDED,
          found.columns(),
          found.moved(),
          "Equal values in "
              + quoted(found.columns())
              + " were taken as rounded, and spread over their rounding step.");
    } else if (finding instanceof Finding.Degenerate found) {
      return warning(
          Kind.DEGENERATE,
          found.columns(),
          0,
          "Of the columns "
              + quoted(found.columns())
              + ", one is a smooth function of the others, up to rounding. Their entropy has no"
              + " lower bound, so the interval is open.");
    } else if (finding instanceof Finding.Discrete found) {
      return warning(
          Kind.DISCRETE,
          found.columns(),
          0,
          "Treated " + quoted(found.columns()) + " as discrete.");
    }
    return Optional.empty();
  }

  static Optional<Warning> warning(Kind kind, List<String> columns, long count, String message) {
    return Optional.of(new Warning(kind, columns, count, message));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static String quoted(List<String> names) {
    return names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
  }
}
