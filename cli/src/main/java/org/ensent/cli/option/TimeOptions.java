package org.ensent.cli.option;

import org.ensent.Estimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for rows that are in time order. */
public final class TimeOptions {
  @Option(
      names = "--time-series",
      description = "Rows are in time order, and may depend on each other.")
  boolean timeSeries;

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "Rows at most W apart are never neighbours; default: from the data.")
  @Nullable Integer window;

  @Option(
      names = "--trial",
      paramLabel = "COLUMN",
      description = "Separate runs of one process. No history crosses from one to the next.")
  public @Nullable String trial;

  public boolean isGiven() {
    return timeSeries || window != null || trial != null;
  }

  <E extends Estimator<E>> E apply(E estimator) {
    return window != null
        ? estimator.withWindow(window)
        : isGiven() ? estimator.withTimeSeries() : estimator;
  }
}
