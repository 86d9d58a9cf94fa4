package org.ensent.cli.output;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ensent.cli.answer.Result;

/** What results mean, in a sentence or two for someone who did not run the command. */
final class Meaning {
  static final String OF_DIRECT_LINKS =
      "A line joins two columns that depend on each other, whichever others are known. It has an"
          + " arrow only where the data or your knowledge fix a direction. A common cause that was"
          + " not measured can give the same picture.";

  static final String OF_LINKS =
      "An arrow means that one series' past helps to predict another, beyond that one's own past"
          + " and its other sources. A driver that was not measured can give the same picture.";

  static final String OF_BLAME =
      "A column is to blame if its own values have changed, or its relation with a partner. What it"
          + " adds is the part of the drift that the other suspects do not show.";

  private Meaning() {}

  static String of(Result result) {
    boolean nil = result.couldBeZero();
    return switch (result.question()) {
          case DIFFERENCE ->
              nil
                  ? "These rows cannot tell the two entropies apart."
                  : "The first sample is "
                      + (result.value() > 0 ? "more" : "less")
                      + " spread out than the second.";
          case TRANSFER ->
              nil
                  ? "These rows do not show that the source's past says anything of the target,"
                      + " beyond what was known."
                  : "The source's past helps to predict the target, beyond what was known. That"
                      + " need not mean that it is a cause.";
          case STORAGE ->
              nil
                  ? "These rows do not show that the series remembers its past."
                  : "The series' past tells this much of each new row.";
          case TOTAL_CORRELATION ->
              nil
                  ? "These rows show no dependence."
                  : "The columns depend on each other: together they have this much less entropy"
                      + " than apart.";
          case INFORMATION ->
              nil
                  ? "These rows show no dependence."
                  : "The columns depend on each other: knowing one side takes this much off the"
                      + " uncertainty of the other.";
          case DIVERGENCE, DRIFT ->
              nil
                  ? "These rows show no difference between the two distributions."
                  : "The samples come from different distributions. Equal ones would give 0.";
          case DIMENSION ->
              "About this many free coordinates describe the rows, however many columns they have.";
          case INTEGRAL ->
              "This is an integral of the columns' density. It depends on their units.";
          case CONDITIONAL_ENTROPY ->
              "This much uncertainty is left once the given columns are known.";
          case ENTROPY ->
              "Entropy is how widely the rows spread: one bit, or 0.69 nats, more means twice the"
                  + " volume. For measurements it depends on the units, so compare only like with"
                  + " like.";
        }
        + (result.isWarned() ? " Read the warnings before you rely on it." : "");
  }

  static String of(Listing listing) {
    List<Result> results = listing.results();
    Result top = Collections.max(results, Comparator.comparingDouble(Result::value));
    String effect =
        switch (top.question()) {
          case TRANSFER -> "transfer";
          case STORAGE -> "memory";
          case DIVERGENCE, DRIFT, DIFFERENCE -> "difference";
          default -> "dependence";
        };
    long clear = results.stream().filter(result -> !result.couldBeZero()).count();
    String all = results.size() + " " + listing.kind() + "s";
    if (results.size() == 1) {
      return of(top);
    } else if (clear == 0) {
      return "These rows show no " + effect + " for any of the " + all + ".";
    }
    List<Result> close =
        results.stream()
            .filter(result -> !result.equals(top) && result.upper() >= top.lower())
            .toList();
    String rival = close.size() == 1 ? listing.phrase(close.get(0)) : close.size() + " others";
    String lead =
        close.isEmpty() ? "and its lead is clear" : "but it is too close to call against " + rival;
    String some =
        clear < results.size() ? clear + " of the " + all : clear == 2 ? "both" : "all " + all;
    return "The value is highest for %s, at %s, %s."
            .formatted(listing.phrase(top), Words.headline(top), lead)
        + (top.isMeasuredFromZero() ? " The rows show a " + effect + " for " + some + "." : "")
        + (listing.isOfGains() ? " Each gain is what a column adds to those above it." : "");
  }
}
