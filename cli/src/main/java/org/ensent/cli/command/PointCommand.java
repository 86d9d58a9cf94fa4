package org.ensent.cli.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ensent.cli.option.EstimatorOptions;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.OutputFile;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Streams;
import org.ensent.cli.output.WeightsReport;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.format.UsualGrid;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.tables.Family;
import org.ensent.tables.MissingWeightsException;
import org.ensent.tables.WeightTables;
import org.ensent.tables.Weights;
import org.ensent.weightgen.GridSpecification;
import org.ensent.weightgen.solve.Certificate;
import org.ensent.weightgen.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the weights of one program. */
public abstract class PointCommand implements Runnable {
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
      description =
          "The number of estimators; default 64 for knn, a specification's own, or else 50.")
  @Nullable Integer ensembleSize;

  @Option(
      names = "-T",
      paramLabel = "N",
      description = "The number of rows; the relaxed program needs it.")
  @Nullable Long sampleSize;

  @Option(
      names = "--eta",
      paramLabel = "X",
      description =
          "The bound on the squared norm; default 3d for paper, else 3. If balanced, on"
              + " norm/epsilon; default 1.")
  @Nullable Double normBound;

  @Option(
      names = "--program",
      paramLabel = "PROGRAM",
      description = "relaxed (default), balanced, exact or sparse.")
  Program program = Program.RELAXED;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Default text, which is for people.")
  Format format = Format.TEXT;

  @Option(
      names = "--spec",
      paramLabel = "FILE",
      description = "A specification that defines the family.")
  @Nullable String specFile;

  final Streams streams;
  private GridSpecification specification = GridSpecification.empty();

  PointCommand(Streams streams) {
    this.streams = streams;
  }

  abstract Weights weights(TableKey key, long rows, Map<String, @Nullable Object> moreFields);

  /** The weights that the options ask for. */
  public final Weights weights() {
    return weights(key(), rows(), new HashMap<>());
  }

  final TableKey key() {
    specification = WeightsCommand.families(specFile, streams);
    if (sampleSize == null && program.isGridded()) {
      throw new InputException(
          "the " + program + " program depends on the number of rows; give it with -T");
    }
    return new TableKey(
        family,
        program,
        dimension,
        ensembleSize != null
            ? ensembleSize
            : specification.ensembleSize(family).orElse(UsualGrid.size(family)),
        normBound != null
            ? normBound
            : program == Program.BALANCED ? 1 : UsualGrid.normBound(family, dimension));
  }

  final long rows() {
    long rows = sampleSize == null ? 1 : sampleSize;
    TableKey.requireSampleSize(rows);
    return rows;
  }

  final BiasModel model(TableKey key) {
    return specification.model(key);
  }

  @Override
  public void run() {
    format.requireOfRows();
    TableKey key = key();
    Map<String, @Nullable Object> more = new LinkedHashMap<>();
    Weights weights = weights(key, rows(), more);
    Map<String, @Nullable Object> fields = fields(key, weights);
    if (format == Format.JSON) {
      fields.put("nodes", weights.nodes());
      fields.put("weights", weights.weights());
      fields.putAll(more);
      new Printer(streams, format).print(fields);
    } else {
      printByNode(fields, weights.nodes(), weights.weights());
    }
  }

  final Map<String, @Nullable Object> fields(TableKey key, Weights weights) {
    Map<String, Object> point = new LinkedHashMap<>();
    key.write(point);
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(point);
    fields.put("T", sampleSize);
    fields.put("epsilon", weights.epsilon());
    fields.put("normSquared", weights.normSquared());
    fields.put("l1Norm", Arrays.stream(weights.weights()).map(Math::abs).sum());
    return fields;
  }

  private void printByNode(Map<String, @Nullable Object> fields, double[] nodes, double[] weights) {
    if (format == Format.TEXT) {
      fields.forEach(
          (name, value) -> {
            if (value != null) {
              streams.print(row(name, value));
            }
          });
      streams.print("");
      streams.print(row("nodes", "weights"));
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
    @Option(
        names = "--report",
        paramLabel = "FILE.html",
        description = "Also draw the weights, and the least epsilon at other eta.")
    @Nullable Path report;

    Solve(Streams streams) {
      super(streams);
    }

    @Override
    Weights weights(TableKey key, long rows, Map<String, @Nullable Object> moreFields) {
      OutputFile.check(
          Stream.ofNullable(report).toList(),
          Stream.ofNullable(specFile).toList(),
          ReadOptions.NONE);
      BiasModel model = model(key);
      Entry entry =
          key.isGridded()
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
      if (report != null) {
        OutputFile.write(report, out -> out.write(WeightsReport.of(key, model, entry)));
      }
      return Weights.of(model.nodes(), entry.weights(), entry.epsilon());
    }
  }

  @Command(
      name = "show",
      description =
          "Looks weights up in the tables. It solves only for a family of --spec that no table"
              + " holds.",
      footer = {"", "Example:", "  ensent weights show --family knn -d 10 -T 5000 --format json"})
  static class Show extends PointCommand {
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
      try {
        Weights found =
            EstimatorOptions.view(stored, program)
                .lookup(
                    Family.named(key.family()),
                    key.dimension(),
                    key.ensembleSize(),
                    rows,
                    key.normBound());
        if (specFile != null && !Arrays.equals(found.nodes(), model(key).nodes())) {
          throw new InputException(
              "the tables have other nodes for "
                  + key
                  + " than "
                  + specFile
                  + " defines; generate them again");
        }
        return found;
      } catch (MissingWeightsException e) {
        if (specFile == null) {
          throw e;
        }
        Entry entry = Solver.solve(key, model(key), List.of(rows)).get(0);
        streams.tell("note: No table holds the weights for " + key + ", so they were solved now.");
        return Weights.of(model(key).nodes(), entry.weights(), entry.epsilon());
      }
    }
  }
}
