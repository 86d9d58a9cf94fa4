package org.ensent.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.ensent.cli.output.ProgressBar;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.ensent.io.internal.format.Sources;
import org.ensent.io.internal.table.InputException;
import org.ensent.weightgen.GridSpecification;
import org.ensent.weightgen.TableGenerator;
import org.ensent.weightgen.TableVerifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "weights",
    description = "Generates, solves, shows, applies and verifies ensemble weights.",
    footer = {"", "Example:", "  ensent weights show --family paper -d 6 -L 50 -T 3000 --eta 18"})
final class WeightsCommand {
  private WeightsCommand() {}

  static CommandLine create(Streams streams) {
    return new CommandLine(new WeightsCommand())
        .addSubcommand(new Generate(streams))
        .addSubcommand(new PointCommand.Solve(streams))
        .addSubcommand(new PointCommand.Show(streams))
        .addSubcommand(new CombineCommand(streams))
        .addSubcommand(new Verify(streams));
  }

  /** The built-in families, and those of a file if one is named. */
  static GridSpecification families(@Nullable String file, Streams streams) {
    return file == null
        ? GridSpecification.empty()
        : read(GridSpecification.empty(), file, false, streams);
  }

  private static GridSpecification read(
      GridSpecification known, String file, boolean needsGrids, Streams streams) {
    try (InputStream in = Sources.open(file, streams.in())) {
      return known.readWithin(in, file, needsGrids);
    } catch (IOException e) {
      throw InputException.of("read", file, e);
    }
  }

  @Command(
      name = "generate",
      description = "Solves a grid specification, and writes its tables.",
      footer = {"", "Example:", "  ensent weights generate grid.json --out my-tables"})
  static final class Generate implements Runnable {
    @Parameters(
        paramLabel = "SPEC",
        description = "The specification, in JSON; - is standard input.")
    String file;

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "The folder for the tables.")
    Path out = Path.of("");

    @Option(
        names = "--spec",
        paramLabel = "FILE",
        description = "Another specification, whose families may be used.")
    @Nullable String definitions;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = Runtime.getRuntime().availableProcessors();

    private final Streams streams;

    Generate(Streams streams) {
      this.streams = streams;
    }

    @Override
    public void run() {
      if (threads < 1) {
        throw new InputException("--threads must be at least 1, not " + threads);
      }
      GridSpecification specification = read(families(definitions, streams), file, true, streams);
      String amount =
          specification.entryCount() + " entries in " + specification.requests().size() + " tables";
      streams.tell("Solving " + amount + ".");
      try (ProgressBar bar = new ProgressBar(streams, "", true)) {
        TableGenerator.generate(specification, out, new Workers(threads, bar));
      } catch (IOException e) {
        throw InputException.of("write to", out, e);
      }
      streams.print("Wrote " + amount + " to " + out + ".");
    }
  }

  @Command(
      name = "verify",
      description =
          "Proves each entry of some tables optimal from its certificate, with no solver.",
      footer = {"", "Example:", "  ensent weights verify my-tables --spec grid.json"})
  static final class Verify implements Runnable {
    @Parameters(
        paramLabel = "DIR",
        arity = "0..1",
        description = "A folder of tables; default: the bundled ones.")
    @Nullable Path directory;

    @Option(
        names = "--spec",
        paramLabel = "SPEC",
        description = "Also check that the tables cover this specification.")
    @Nullable String file;

    private final Streams streams;

    Verify(Streams streams) {
      this.streams = streams;
    }

    @Override
    public void run() {
      TableStore store =
          directory == null ? TableStore.bundled() : TableStore.inDirectory(directory);
      TableVerifier.Summary proved =
          TableVerifier.verify(store, Workers.of(Runtime.getRuntime().availableProcessors()));
      if (file != null) {
        TableVerifier.requireCoverage(store, read(GridSpecification.empty(), file, true, streams));
      }
      streams.print(proved.toString());
    }
  }
}
