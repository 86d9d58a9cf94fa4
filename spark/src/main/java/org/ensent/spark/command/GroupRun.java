package org.ensent.spark.command;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.ensent.cli.Main;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.command.Engine;
import org.ensent.cli.command.EstimateCommand;
import org.ensent.cli.input.Groupwise;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;

/**
 * The command itself, run on one group's rows by an executor.
 *
 * @param reference all of a second file that has no groups; or else empty
 */
record GroupRun(List<String> arguments, List<Groupwise> tables, List<GroupRun.Share> reference)
    implements Serializable {
  /** A group's key is its label after this mark. Rows with no label have the empty key. */
  static final String LABELLED = "=";

  /** Some of a group's rows in the first or the second file. */
  record Share(int file, Groupwise.Slice slice) implements Serializable {}

  /** The answer, and where the group stands among the others. */
  record Output(double[] rank, Answer answer) implements Serializable {}

  Output run(String key, Iterable<Share> own) {
    List<Share> shares = new ArrayList<>();
    own.forEach(shares::add);
    shares.sort(
        Comparator.comparingInt(Share::file).thenComparingInt(share -> share.slice.piece()));
    double[] rank = tables.get(shares.get(0).file).rank(shares.get(0).slice);
    String by = tables.get(0).by();
    if (by != null && key.isEmpty()) {
      long rows = shares.stream().mapToLong(share -> share.slice.lines().length).sum();
      return new Output(
          rank,
          Answer.of(
              List.of(
                  Remark.note("Dropped " + rows + " rows for missing values in '" + by + "'."))));
    }
    String label = key.isEmpty() ? key : key.substring(LABELLED.length());
    shares.addAll(reference);
    Iterator<Integer> numbers = List.of(0, 1).iterator();
    Engine engine =
        (path, options, request) -> {
          int number = numbers.next();
          List<Groupwise.Slice> slices =
              shares.stream().filter(share -> share.file == number).map(Share::slice).toList();
          if (slices.isEmpty()) {
            throw new InputException(path + " has no rows of the group " + label);
          }
          return tables.get(number).table(label, slices);
        };
    EstimateCommand command = Main.parse(arguments.toArray(String[]::new)).orElseThrow();
    command.keepOnly(tables.get(0).head().name());
    return new Output(rank, command.answer(engine, false));
  }
}
