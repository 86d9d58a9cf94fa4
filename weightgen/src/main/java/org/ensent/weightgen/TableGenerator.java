package org.ensent.weightgen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Index;
import org.ensent.internal.format.Table;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.ensent.weightgen.solve.Solver;

/** Solves a specification and writes its tables. */
public final class TableGenerator {
  private TableGenerator() {}

  public static String version() {
    try (InputStream in = TableGenerator.class.getResourceAsStream("version.txt")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The name that this generator writes into its files. */
  public static String signature() {
    return "ensent-weightgen " + version();
  }

  /**
   * Nothing is written until everything is solved, and the index goes last. Tables that an earlier
   * index listed and this one does not are removed; no other file is touched.
   */
  public static void generate(GridSpecification specification, Path directory, Workers workers)
      throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new IllegalArgumentException(directory + " is a file; name a folder for the tables");
    }
    Set<String> dropped = droppedPaths(directory, specification);
    String generator = signature();
    List<Table> tables =
        workers.map(
            specification.requests().size(),
            i -> {
              GridSpecification.Request request = specification.requests().get(i);
              return new Table(
                  request.key(),
                  generator,
                  request.model(),
                  Solver.solve(request.key(), request.model(), request.sampleSizes()));
            });
    List<Index.Item> items = new ArrayList<>();
    for (Table table : tables) {
      byte[] bytes = table.toBytes();
      Path file = directory.resolve(table.key().path());
      Files.createDirectories(file.getParent());
      AtomicFile.write(file, bytes);
      items.add(Index.Item.of(table, bytes));
    }
    AtomicFile.write(directory.resolve(Index.FILE_NAME), new Index(generator, items).toBytes());
    delete(directory, dropped);
  }

  /** Removes the tables that a folder's index lists, and the specification does not ask for. */
  public static void removeDropped(Path directory, GridSpecification specification)
      throws IOException {
    delete(directory, droppedPaths(directory, specification));
  }

  private static void delete(Path directory, Set<String> paths) throws IOException {
    for (String path : paths) {
      Files.deleteIfExists(directory.resolve(path));
    }
  }

  private static Set<String> droppedPaths(Path directory, GridSpecification specification) {
    Set<String> paths = new HashSet<>();
    if (Files.exists(directory.resolve(Index.FILE_NAME))) {
      try {
        TableStore.inDirectory(directory)
            .index()
            .items()
            .forEach(item -> paths.add(item.key().path()));
      } catch (FormatException e) {
        // It may be someone else's file, or a newer release's.
        throw new IllegalArgumentException(
            directory.resolve(Index.FILE_NAME)
                + " is not a table index that this release can read, and would be overwritten;"
                + " remove it, or name another folder",
            e);
      }
    }
    specification.requests().forEach(request -> paths.remove(request.key().path()));
    return paths;
  }
}
