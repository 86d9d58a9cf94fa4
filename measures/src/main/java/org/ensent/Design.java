package org.ensent;

import java.util.Locale;
import java.util.Optional;

/**
 * How an estimate took its rows to have been collected. Its value, its interval and its p-value all
 * follow that.
 *
 * @param kind how the rows depend on each other
 * @param column the clock, or the column of subjects or trials, if one shows it
 * @param isDetected whether it was worked out from the sample, and not stated by the caller
 * @param description a few words for people
 */
public record Design(Kind kind, Optional<String> column, boolean isDetected, String description) {
  /** How rows depend on each other. */
  public enum Kind {
    /** Each row is a new observation, and their order means nothing. */
    INDEPENDENT,
    /** Rows that are close in time resemble each other. */
    SERIES,
    /** Rows come in groups, such as a subject's visits or the copies of one record. */
    CLUSTERS,
    /** Separate runs, each of which is a series. */
    TRIALS;

    /** Returns the name as the command spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
