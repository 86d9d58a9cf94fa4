package org.ensent;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ensent.Warning.Kind;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.prepare.Finding;

/** Words for what an estimate has found. */
final class Warnings {
  private Warnings() {}

  static Warning of(Finding finding) {
    if (finding instanceof Finding.In in) {
      return of(in.finding()).about(in.sample());
    }
    return aboutRows(finding)
        .or(() -> aboutTime(finding))
        .or(() -> aboutColumns(finding))
        .or(() -> aboutOptions(finding))
        .or(() -> aboutTest(finding))
        .or(() -> aboutSelection(finding))
        .orElseGet(() -> aboutValue(finding));
  }

  private static Optional<Warning> aboutRows(Finding finding) {
    if (finding instanceof Finding.Duplicates found) {
      return warning(
          Kind.DUPLICATES,
          List.of(),
          found.repeats(),
          found.repeats()
              + " of the "
              + found.rows()
              + " rows are duplicates of earlier rows, more than rounding explains; copies bias the"
              + " estimate.");
    } else if (finding instanceof Finding.DuplicatesDropped found) {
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
              + " rows stand in both samples, so they are not independent, and the estimate is too"
              + " low.");
    } else if (finding instanceof Finding.Uncovered found) {
      return warning(
          Kind.UNCOVERED,
          List.of(),
          Math.round(found.share() * found.rows()),
          text(
              "P has mass where Q has none: about %.0f%% of its rows. The divergence may be"
                  + " infinite, so take the estimate as a lower bound.",
              100 * found.share()));
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutTime(Finding finding) {
    if (finding instanceof Finding.SerialRows found) {
      return warning(
          Kind.SERIAL_DEPENDENCE,
          found.columns(),
          0,
          "Rows resemble their predecessors in "
              + quoted(found.columns())
              + ", as in a time series, so the interval is too narrow and any p-value is invalid.");
    } else if (finding instanceof Finding.NoDelay) {
      return warning(
          Kind.NO_DELAY,
          List.of(),
          0,
          "No delay stands out from chance, so the one that is given means little.");
    } else if (finding instanceof Finding.Trend found) {
      return warning(
          Kind.TREND,
          found.columns(),
          0,
          "There is a trend, or a wander as slow, in "
              + quoted(found.columns())
              + ". Series that drift seem to depend on each other even if they do not, and the"
              + " interval cannot allow for that.");
    } else if (finding instanceof Finding.Season found) {
      return warning(
          Kind.SEASON,
          found.columns(),
          found.period(),
          "There is a season of about "
              + found.period()
              + " rows in "
              + quoted(found.columns())
              + ". Series that share a season seem to depend on each other even if neither acts on"
              + " the other.");
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutColumns(Finding finding) {
    if (finding instanceof Finding.Tied found) {
      return warning(
          Kind.TIES,
          found.columns(),
          0,
          "Many values are tied in "
              + quoted(found.columns())
              + ", and the method ksg adds no noise, so it can be far off.");
    } else if (finding instanceof Finding.GapCode found) {
      return warning(
          Kind.MISSING_CODE,
          List.of(found.column()),
          found.count(),
          text(
              "Column '%s' holds %s in %d rows, far from its other values. It is likely a code for"
                  + " a missing value, and was taken as data.",
              found.column(), JsonText.number(found.value()), found.count()));
    } else if (finding instanceof Finding.PointMass found) {
      return warning(
          Kind.POINT_MASS,
          List.of(found.column()),
          found.count(),
          text(
              "Column '%s' is exactly %s in %.0f%% of the rows. With such a point mass it has no"
                  + " density, and the estimate means little.",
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
              "Column '%s' holds %s, far beyond all its other values. One such row sways the"
                  + " estimate, and widens the interval.",
              found.column(), JsonText.number(found.value())));
    } else if (finding instanceof Finding.Rounded found) {
      return warning(
          Kind.ROUNDED,
          found.columns(),
          found.moved(),
          "Tied values in " + quoted(found.columns()) + " were spread over their rounding cells.");
    } else if (finding instanceof Finding.Degenerate found) {
      return warning(
          Kind.DEGENERATE,
          found.columns(),
          0,
          "Of the columns "
              + quoted(found.columns())
              + ", one is a smooth function of the others, up to rounding. The entropy is not"
              + " finite, and the number means nothing.");
    } else if (finding instanceof Finding.Discrete found) {
      return warning(
          Kind.DISCRETE,
          found.columns(),
          0,
          "Treated " + quoted(found.columns()) + " as discrete.");
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutOptions(Finding finding) {
    if (finding instanceof Finding.Ignored found) {
      return warning(
          Kind.IGNORED_OPTION,
          List.of(),
          0,
          "Ignored "
              + found.choice().words()
              + ", which this measure does not use on the route that it took.");
    } else if (finding instanceof Finding.LagsCut found) {
      return warning(
          Kind.IGNORED_OPTION,
          List.of(),
          found.reach(),
          text(
              "Lags were sought up to %d, and not %d, since too few rows have a longer past. A"
                  + " delay or a history that you fix can be longer.",
              found.reach(), found.asked()));
    } else if (finding instanceof Finding.UnknownColumns found) {
      return warning(
          Kind.UNKNOWN_COLUMN,
          found.names(),
          0,
          "No column is named " + quoted(found.names()) + ", so naming its kind changed nothing.");
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutTest(Finding finding) {
    if (finding instanceof Finding.TestDisagrees found) {
      return Optional.of(
          new Warning(
              Kind.TEST_DISAGREES,
              found.testRejects()
                  ? "The test finds an effect, though the interval reaches 0. A test needs fewer"
                      + " rows to detect an effect than an estimate needs to measure it, so the"
                      + " value is likely above 0."
                  : "The interval lies above 0, though the test does not reject. The test has only"
                      + " so many shuffles, and looks at near neighbours, which can miss an"
                      + " effect in a few of many columns."));
    } else if (finding instanceof Finding.UnreliableTest) {
      return Optional.of(
          new Warning(
              Kind.UNRELIABLE_TEST,
              "The p-value may be too small: the sides still change between rows that are closest"
                  + " in the given columns, so no shuffle is quite fair. Go by the interval."));
    }
    return Optional.empty();
  }

  private static Optional<Warning> aboutSelection(Finding finding) {
    if (finding instanceof Finding.NoGain) {
      return Optional.of(
          new Warning(
              Kind.NO_GAIN,
              "The gain can no longer be told from 0, so the columns picked before this one may be"
                  + " all that matter."));
    } else if (finding instanceof Finding.JointGain) {
      return Optional.of(
          new Warning(
              Kind.JOINT_GAIN,
              "The gain cannot be told from 0 alone, but the column may matter together with a"
                  + " later pick."));
    } else if (finding instanceof Finding.UnseenGain found) {
      return Optional.of(
          new Warning(
              Kind.UNSETTLED,
              text(
                  "These rows cannot show whether this column adds anything: its gain may be 0, or"
                      + " as much as %.2g.",
                  found.upper())));
    } else if (finding instanceof Finding.Gaps found) {
      return warning(
          Kind.GAPS,
          found.columns(),
          found.rows(),
          "This step leaves out "
              + found.rows()
              + " rows for missing values in "
              + quoted(found.columns())
              + ".");
    }
    return Optional.empty();
  }

  private static Warning aboutValue(Finding finding) {
    if (finding instanceof Finding.Impossible found && found.isBeyondChance()) {
      return new Warning(
          Kind.IMPOSSIBLE,
          text(
              "The method gave %.2g, which is impossible, so it has failed on these rows. The"
                  + " estimate is set to 0, and the interval is widened by as much.",
              found.value()));
    } else if (finding instanceof Finding.Unbounded found) {
      return new Warning(
          Kind.UNBOUNDED,
          text(
              "One side is a function of the other, or nearly so. The information is unbounded, or"
                  + " beyond what %d rows can show, so take the estimate as a lower bound.",
              found.rows()));

    } else if (finding instanceof Finding.Unsettled found) {
      return new Warning(
          Kind.UNSETTLED,
          text(
              "These %d rows cannot settle the answer to better than about %.2g: the data have"
                  + " finer structure than they can show. Quote the interval, and not the estimate"
                  + " alone.",
              found.rows(), found.halfWidth()));
    } else if (finding instanceof Finding.Uncalibrated found) {
      return new Warning(
          Kind.UNCALIBRATED,
          text(
              "The allowance for bias is extrapolated: it was calibrated on %d to %d rows, and up"
                  + " to %d columns.",
              found.fewestRows(), found.mostRows(), found.mostColumns()));
    } else if (finding instanceof Finding.Drifting found) {
      return new Warning(
          Kind.DRIFT,
          text(
              "The estimate is still drifting: it %s by %.2g from %d rows to all %d, which is more"
                  + " than the interval allows for.",
              found.change() > 0 ? "rose" : "fell",
              Math.abs(found.change()),
              found.fewerRows(),
              found.rows()));
    }
    return new Warning(Kind.NEGATIVE, whyNegative(finding));
  }

  private static String whyNegative(Finding finding) {
    if (finding instanceof Finding.Impossible found) {
      return text(
          "Chance gave %.2g, and the true value is at least 0, so the estimate is 0.",
          found.value());
    } else if (finding instanceof Finding.TooEven found) {
      return text(
          "The rows form a full grid, as in a designed experiment, which is more even than random"
              + " draws. That gave %.2g, which is impossible, so the estimate is 0.",
          found.value());
    }
    return ((Finding.Negative) finding).byNoise()
        ? "The estimate is negative by noise: the true value is at least 0, and here too small to"
            + " tell from 0."
        : "The estimate is negative: differential entropy can be, and it depends on the units of"
            + " the columns.";
  }

  private static Optional<Warning> warning(
      Kind kind, List<String> columns, long count, String message) {
    return Optional.of(new Warning(kind, columns, count, message));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static String quoted(List<String> names) {
    return names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
  }
}
