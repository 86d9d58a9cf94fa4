package org.ensent.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ensent.Estimate;
import org.ensent.Estimator;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.ReadOptions;

/** Where a command's tables come from, and where its single estimates are made. */
public interface Engine {
  /** An estimate from more rows than the command has read, and what that changes of its result. */
  record Elsewhere(Estimate estimate, UnaryOperator<Result> amend) {}

  DataFile read(String file, ReadOptions options, ColumnRequest request);

  /**
   * Empty if the command is to estimate from the rows that it has.
   *
   * @param samples one, or two for a divergence
   * @param sides how many of the columns are X, Y and Z; empty if there are no sides
   */
  default Optional<Elsewhere> estimate(
      Estimator<?> estimator, List<Dataset> samples, List<Integer> sides) {
    return Optional.empty();
  }

  /** Reads files whole, in this JVM. */
  static Engine local(Streams streams) {
    return (file, options, request) -> Formats.read(file, streams.in(), options, request);
  }
}
