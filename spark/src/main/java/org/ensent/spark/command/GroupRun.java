package org.ensent.spark.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.List;
import org.apache.spark.sql.Row;
import org.ensent.cli.Main;
import org.ensent.cli.command.Engine;
import org.ensent.cli.input.InputException;
import org.ensent.cli.output.Streams;
import org.ensent.spark.Grouping;

/**
 * The command itself, run on one group's rows by an executor. A row holds the group, the number of
 * its file, its place there, and its cells.
 *
 * @param reference the text of a second file that has no groups; or else empty
 */
record GroupRun(List<String> arguments, List<TableText> files, String reference)
    implements Grouping.Task<GroupRun.Output> {
  /** What it printed, and where the group first appears. */
  record Output(String group, long place, int status, String out, String err)
      implements Serializable {}

  @Override
  public Output run(List<Row> rows) {
    String group = rows.get(0).getString(0);
    Engine engine =
        (path, options, request) -> {
          int number = files.stream().map(TableText::path).toList().indexOf(path);
          TableText file = files.get(number);
          List<Row> own =
              rows.stream()
                  .filter(row -> row.getInt(1) == number)
                  .map(row -> row.getStruct(3 + number))
                  .toList();
          if (number == 1 && !reference.isEmpty()) {
            return file.read(reference, options, request);
          } else if (own.isEmpty()) {
            throw new InputException(path + " has no rows of the group " + group);
          }
          return file.read(file.of(own.stream()), options, request);
        };
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            arguments.toArray(String[]::new),
            new Streams(
                InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false),
            engine);
    return new Output(group, rows.get(0).getLong(2), status, out.toString(), err.toString());
  }
}
