package org.ensent;

import static org.ensent.Warnings.quoted;
import static org.ensent.Warnings.text;
import static org.ensent.Warnings.warning;

import java.util.List;
import java.util.Optional;
import org.ensent.Warning.Kind;
import org.ensent.internal.finding.Finding;

/** Words for what an estimate has found about its options, its test and its value. */
final class ValueWarnings {
  private ValueWarnings() {}

  static Warning of(Finding finding) {
    return aboutOptions(finding)
        .or(() -> aboutTest(finding))
        .or(() -> aboutSelection(finding))
        .orElseGet(() -> aboutValue(finding));
  }

  private static Optional<Warning> aboutOptions(Finding finding) {
    if (finding instanceof Finding.Ignored found) {
      return warning(
          Kind.IGNORED_OPTION,
          List.of(),
          0,
          "Ignored "
              + found.choice().words()
              + ", since the way in which these rows were estimated has no use for it.");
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
                  : "The interval lies above 0, but the test does not reject. This method's"
                      + " interval allows for noise and not for bias, so go by the test."));
    } else if (finding instanceof Finding.Extrapolated) {
      return Optional.of(
          new Warning(
              Kind.EXTRAPOLATED,
              "The data are more extreme than the shuffles can show, so the p-value is extrapolated"
                  + " from their tail."));
    } else if (finding instanceof Finding.UnreliableTest) {
      return Optional.of(
          new Warning(
              Kind.UNRELIABLE_TEST,
              "The given columns act through jumps or fine structure that could not be taken out,"
                  + " and may explain all that the sides share. So the interval reaches 0, and"
                  + " there is no p-value."));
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
    } else if (finding instanceof Finding.Repeated found) {
      return Optional.of(
          new Warning(
              Kind.REDUNDANT,
              found.columns(),
              0,
              "Left out "
                  + quoted(found.columns())
                  + ", since the pick '"
                  + found.pick()
                  + "' tells much the same."));
    } else if (finding instanceof Finding.Interaction found) {
      return Optional.of(
          new Warning(
              Kind.INTERACTION,
              found.columns(),
              0,
              "The pick '"
                  + found.pick()
                  + "' tells more together with "
                  + quoted(found.columns())
                  + " than apart."));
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
    } else if (finding instanceof Finding.Leak found) {
      String words =
          switch (found.way()) {
            case GAPS ->
                "The gaps in '%s' explain %.0f%% of the variance of %s. If they arise only once"
                    + " that is known, they leak it to a model.";
            case ORDER ->
                "The order of '%s' explains %.0f%% of the variance of %s, so it would leak that to"
                    + " a model.";
            case VALUES ->
                "Column '%s' explains %.0f%% of the variance of %s. If it is known only afterwards,"
                    + " it is a leak.";
          };
      return warning(
          Kind.LEAK,
          List.of(found.column()),
          0,
          text(words, found.column(), 100 * found.share(), quoted(found.target())));
    } else if (finding instanceof Finding.Gaps found) {
      return warning(
          Kind.GAPS,
          found.columns(),
          found.rows(),
          "This estimate leaves out "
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
                  + " estimate is set to 0, and the interval is open above.",
              found.value()));
    } else if (finding instanceof Finding.Unbounded found) {
      return new Warning(
          Kind.UNBOUNDED,
          text(
              "One side is nearly a function of the other, or follows it more finely than %d rows"
                  + " can show, so the interval is open above.",
              found.rows()));

    } else if (finding instanceof Finding.Unsettled found) {
      return new Warning(
          Kind.UNSETTLED,
          text(
              "The answer is uncertain by about %.2g, mostly from bias, since %d rows are too few"
                  + " to show all the structure in these columns. Quote the interval, and not the"
                  + " estimate alone.",
              found.halfWidth(), found.rows()));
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
              "The estimate still moves with the number of rows: it %s by %.2g from %d rows to all"
                  + " %d, so the interval reaches further that way.",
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
          "The method gave %.2g by chance. The true value cannot be negative, so the estimate is"
              + " 0.",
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
}
