package org.ensent.cli.command;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.RowOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.ReadFlags;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Streams;
import org.ensent.cli.output.Voice;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.InputException;
import org.ensent.tables.Weights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "combine",
    description =
        "Adds up your own estimates, one for each node, with the weights that cancel their bias.",
    footer = {
      "",
      "Example:",
      "  ensent weights combine mine.csv --spec odin.json --family odin1 -d 3 -T 2000"
    })
final class CombineCommand extends PointCommand.Show {
  /** Nodes may have been printed with as few as four digits. */
  private static final double ROUNDING = 1e-3;

  @Parameters(
      paramLabel = "FILE",
      description = "A table with the columns node and estimate; - is standard input.")
  String file;

  @Mixin ReadFlags readFlags;

  CombineCommand(Streams streams) {
    super(streams);
  }

  @Override
  public void run() {
    format.requireOfRows();
    List<String> names = List.of("node", "estimate");
    Selection selection =
        new Selection(
            Formats.read(
                file, streams.in(), readFlags.options(), ColumnRequest.numeric(names, null)),
            null,
            new RowOptions());
    Dataset data = selection.rows().datasets(selection.continuous(names)).get(0);
    double[] own = data.sample().values(0);
    if (selection.columns(names).stream().anyMatch(column -> !column.isComplete())) {
      throw new InputException(data.file() + " has an empty cell; give an estimate for every node");
    }
    ensembleSize = ensembleSize != null ? ensembleSize : own.length;
    TableKey key = key();
    Weights weights = weights(key, rows(), new HashMap<>());
    double[] nodes = weights.nodes();
    if (own.length != nodes.length) {
      throw new InputException(
          "%s has %s rows, and there are %s nodes; 'ensent weights show' lists them"
              .formatted(data.file(), own.length, nodes.length));
    }
    int[] order = Sorting.order(own);
    for (int j = 0; j < nodes.length; j++) {
      if (Math.abs(own[order[j]] - nodes[j]) > ROUNDING * nodes[j]) {
        throw new InputException(
            "%s has the node %s where the weights have %s; 'ensent weights show' lists them"
                .formatted(data.file(), own[order[j]], nodes[j]));
      }
    }
    double estimate = weights.combine(Vectors.select(data.sample().values(1), order));
    data.remarks().forEach(remark -> streams.tell("note: " + Voice.COMMAND.say(remark)));
    if (format == Format.TEXT) {
      streams.print("estimate     " + JsonText.number(estimate));
      return;
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(Map.of("estimate", estimate));
    fields.putAll(fields(key, weights));
    new Printer(streams, format).print(fields);
  }
}
