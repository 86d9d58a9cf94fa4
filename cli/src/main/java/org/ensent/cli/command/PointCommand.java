package org.ensent.cli.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ensent.cli.input.InputException;
import org.ensent.cli.option.EstimatorOptions;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.tables.Family;
import org.ensent.tables.WeightTables;
import org.ensent.tables.Weights;
import org.ensent.weightgen.Families;
import org.ensent.weightgen.solve.Certificate;
import org.ensent.weightgen.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the weights of one program. */
abstract class PointCommand implements Runnable {
  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "paper, kernel, knn or another family; default knn.")
  String family = "knn";

  @Option(names = "-d", required = true, paramLabel = "N", description = "The number of columns.")
  int dimension;

  @Option(
      names = "-L",
      paramLabel = "N",
      description = "The number of estimators; default 64 for knn, else 50.")
  @Nullable Integer ensembleSize;

  @Option(
      names = "-T",
      paramLabel = "N",
      description = "The number of rows; the relaxed program needs it.")
  @Nullable Long sampleSize;

  @Option(
      names = "--eta",
      paramLabel = "X",
      description = "The bound on the squared norm; default 3d for paper, else 3.")
  @Nullable Double normBound;

  @Option(
      names = "--program",
      paramLabel = "relaxed|exact|sparse",
      description = "Default relaxed.")
  Program program = Program.RELAXED;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Default text, which is for people.")
  Format format = Format.TEXT;

  final Streams streams;

  PointCommand(Streams streams) {
    this.streams = streams;
  }

  abstract Weights weights(TableKey key, long rows, Map<String, @Nullable Object> moreFields);

  @Override
  public final void run() {
    TableKey key =
        new TableKey(
            family,
            program,
            dimension,
            ensembleSize != null ? ensembleSize : WeightChoice.usualSize(family),
            normBound != null ? normBound : WeightChoice.usualNormBound(family, dimension));
    if (sampleSize == null && key.isRelaxed()) {
      throw new InputException(
          "the relaxed program depends on the number of rows; give it with -T");
    }
    long rows = sampleSize == null ? 1 : sampleSize;
    TableKey.requireSampleSize(rows);
    Map<String, @Nullable Object> more = new LinkedHashMap<>();
    Weights weights = weights(key, rows, more);
    Map<String, Object> point = new LinkedHashMap<>();
    key.write(point);
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(point);
    fields.put("T", sampleSize);
    fields.put("epsilon", weights.epsilon());
    fields.put("normSquared", weights.normSquared());
    fields.put("l1Norm", Arrays.stream(weights.weights()).map(Math::abs).sum());
    if (format == Format.JSON) {
      fields.put("nodes", weights.nodes());
      fields.put("weights", weights.weights());
      fields.putAll(more);
      new Printer(streams, format).print(fields);
    } else {
      printByNode(fields, weights.nodes(), weights.weights());
    }
  }

  private void printByNode(Map<String, @Nullable Object> fields, double[] nodes, double[] weights) {
    if (format == Format.TEXT) {
      fields.forEach(
          (name, value) -> {
            if (value != null) {
              streams.print(row(name, value));
            }
          });
      streams.print("\n" + row("nodes", "weights"));
    }
    Printer printer = new Printer(streams, format);
    for (int j = 0; j < nodes.length; j++) {
      if (format == Format.TEXT) {
        streams.print(row(JsonText.number(nodes[j]), weights[j]));
      } else {
        fields.put("nodes", nodes[j]);
        fields.put("weights", weights[j]);
        printer.print(fields);
      }
    }
  }

  private static String row(String name, Object value) {
    return String.format(
        "%-12s %s", name, value instanceof Double number ? JsonText.number(number) : value);
  }

  @Command(
      name = "solve",
      description = "Solves one weight program.",
      footer = {
        "",
        "Example:",
        "  ensent weights solve --family paper -d 6 -L 50 -T 3000 --eta 18"
      })
  static final class Solve extends PointCommand {
    Solve(Streams streams) {
      super(streams);
    }

    @Override
    Weights weights(TableKey key, long rows, Map<String, @Nullable Object> moreFields) {
      BiasModel model = Families.require(key);
      Entry entry =
          key.isRelaxed()
              ? Solver.solve(key, model, List.of(rows)).get(0)
              : Solver.nearestDoubles(key, model);
      Optional<String> doubt = Certificate.objection(key, model.matrix(entry.sampleSize()), entry);
      doubt.ifPresent(
          cause ->
              streams.tell(
                  "warning: double precision cannot hold these weights: "
                      + cause
                      + ". Each is the nearest double to the optimum, and they are of no use in an"
                      + " estimate; use the relaxed program."));
      moreFields.put("proved", doubt.isEmpty());
      moreFields.put("dual", entry.dual());
      return Weights.of(model.nodes(), entry.weights(), entry.epsilon());
    }
  }

  @Command(
      name = "show",
      description = "Looks weights up in the tables, and never solves.",
      footer = {"", "Example:", "  ensent weights show --family knn -d 10 -T 5000 --format json"})
  static final class Show extends PointCommand {
    @Option(
        names = "--tables",
        paramLabel = "DIR",
        description = "A folder of tables; default: the bundled ones.")
    @Nullable Path tables;

    Show(Streams streams) {
      super(streams);
    }

    @Override
    Weights weights(TableKey key, long rows, Map<String, @Nullable Object> moreFields) {
      WeightTables stored =
          tables == null ? WeightTables.bundled() : WeightTables.fromDirectory(tables);
      return EstimatorOptions.view(stored, program)
          .lookup(
              Family.named(key.family()),
              key.dimension(),
              key.ensembleSize(),
              rows,
              key.normBound());
    }
  }
}
