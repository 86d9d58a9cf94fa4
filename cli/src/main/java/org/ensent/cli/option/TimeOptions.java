package org.ensent.cli.option;

import org.ensent.Estimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say whether rows are a series. */
public final class TimeOptions {
  @Option(names = "--time-series", description = "Rows are a time series, whatever they look like.")
  boolean timeSeries;

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "Rows at most W apart are never neighbours; default: from the data.")
  @Nullable Integer window;

  @Option(
      names = "--independent",
      description = "Rows are independent and in no order, whatever they look like.")
  boolean independent;

  <E extends Estimator<E>> E apply(E plain) {
    E estimator = independent ? plain.withIndependentRows() : plain;
    return window != null
        ? estimator.withWindow(window)
        : timeSeries ? estimator.withTimeSeries() : estimator;
  }
}
