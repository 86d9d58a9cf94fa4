package org.ensent.cli.command;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.MutualInformation;
import org.ensent.PairEstimate;
import org.ensent.Sample;
import org.ensent.TransferEntropy;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Dataset;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.jspecify.annotations.Nullable;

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

  List<PairEstimate> select(MutualInformation estimator, Dataset data, OptionalInt count) {
    if (count.isEmpty()) {
      return z.isEmpty()
          ? estimator.select(x(data), y(data))
          : estimator.select(x(data), y(data), z(data));
    }
    return z.isEmpty()
        ? estimator.select(x(data), y(data), count.getAsInt())
        : estimator.select(x(data), y(data), z(data), count.getAsInt());
  }

  Result result(Dataset data, Estimate estimate) {
    Map<Field, @Nullable Object> sides = new EnumMap<>(Field.class);
    sides.putAll(Map.of(Field.X, names(x), Field.Y, names(y), Field.GIVEN, names(z)));
    return Results.of(Question.INFORMATION, data, estimate).with(sides);
  }

  Result transfer(Dataset data, TransferEntropy estimator) {
    Estimate estimate =
        z.isEmpty()
            ? estimator.estimate(x(data), y(data))
            : estimator.estimate(x(data), y(data), z(data));
    return Results.of(Question.TRANSFER, data, estimate)
        .with(Field.FROM, names(x))
        .with(Field.TO, names(y))
        .with(Field.GIVEN, names(z));
  }

  static List<String> names(List<FileColumn> columns) {
    return columns.stream().map(FileColumn::name).toList();
  }
}
