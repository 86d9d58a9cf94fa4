package org.ensent.cli.command;

import java.util.List;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.MutualInformation;
import org.ensent.PairEstimate;
import org.ensent.Sample;
import org.ensent.TransferEntropy;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.InputException;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Results;

/** The columns of one mutual information, or of a transfer from x to y. */
record Sides(List<FileColumn> x, List<FileColumn> y, List<FileColumn> z) {
  Sides {
    for (FileColumn column : z) {
      if (x.contains(column) || y.contains(column)) {
        throw new InputException(
            "column '"
                + column.name()
                + "' is given, so it has nothing left to tell; name it once");
      }
    }
  }

  /** In the order that a dataset of these sides has them. */
  List<FileColumn> all() {
    return Stream.of(x, y, z).flatMap(List::stream).toList();
  }

  Sample x(Dataset data) {
    return data.sample().columnRange(0, x.size());
  }

  Sample y(Dataset data) {
    return data.sample().columnRange(x.size(), x.size() + y.size());
  }

  Sample z(Dataset data) {
    return data.sample().columnRange(x.size() + y.size(), all().size());
  }

  Estimate estimate(MutualInformation estimator, Dataset data) {
    return z.isEmpty()
        ? estimator.estimate(x(data), y(data))
        : estimator.estimate(x(data), y(data), z(data));
  }

  List<PairEstimate> select(MutualInformation estimator, Dataset data, int count) {
    return z.isEmpty()
        ? estimator.select(x(data), y(data), count)
        : estimator.select(x(data), y(data), z(data), count);
  }

  Result result(Dataset data, Estimate estimate) {
    return Results.of("", data, estimate)
        .with("x", names(x))
        .with("y", names(y))
        .with("given", names(z))
        .titled(
            "Mutual information of "
                + String.join(", ", names(x))
                + " with "
                + String.join(", ", names(y))
                + place(data.label()));
  }

  Result transfer(Dataset data, TransferEntropy estimator) {
    Estimate estimate =
        z.isEmpty()
            ? estimator.estimate(x(data), y(data))
            : estimator.estimate(x(data), y(data), z(data));
    return Results.of("", data, estimate)
        .with("from", names(x))
        .with("to", names(y))
        .with("given", names(z))
        .titled(
            "Transfer entropy from "
                + String.join(", ", names(x))
                + " to "
                + String.join(", ", names(y))
                + place(data.label()));
  }

  /** The end of a title. */
  String place(String label) {
    return (z.isEmpty() ? "" : " given " + String.join(", ", names(z))) + " in " + label;
  }

  static List<String> names(List<FileColumn> columns) {
    return columns.stream().map(FileColumn::name).toList();
  }
}
