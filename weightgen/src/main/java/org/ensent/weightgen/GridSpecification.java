package org.ensent.weightgen;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Json;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.Table;
import org.ensent.internal.format.TableKey;

/** The tables that a specification asks for. Reading one checks every point, and solves none. */
public record GridSpecification(List<Request> requests) {
  private static final int FORMAT_VERSION = 1;
  private static final int MAX_TABLES = 20_000;

  /** One table to be solved. */
  public record Request(TableKey key, BiasModel model, SortedSet<Long> sampleSizes) {}

  /**
   * Reads a specification.
   *
   * @throws IllegalArgumentException naming the source and the place in it, if it is not valid
   */
  public static GridSpecification read(InputStream in, String sourceName) throws IOException {
    try {
      Json json = Json.parse(Json.readBytes(in));
      if (json.has("formatVersion")) {
        json.requireVersionUpTo(FORMAT_VERSION);
      }
      json.allowOnly("$schema", "formatVersion", "description", "families", "grids")
          .requireVersionUpTo(FORMAT_VERSION);
      Map<TableKey, Request> requests = new LinkedHashMap<>();
      Map<String, CustomFamily> families =
          CustomFamily.readAll(json.has("families") ? json.get("families").items() : List.of());
      Function<TableKey, BiasModel> models =
          key ->
              families.containsKey(key.family())
                  ? families.get(key.family()).at(key)
                  : Families.require(key);
      for (Json grid : json.get("grids").items()) {
        addGrid(
            grid.allowOnly("description", "family", "program", "d", "L", "T", "eta"),
            models,
            requests);
      }
      if (requests.isEmpty()) {
        throw json.get("grids").error("must not be empty");
      }
      return new GridSpecification(List.copyOf(requests.values()));
    } catch (FormatException e) {
      throw new IllegalArgumentException(
          "cannot use the specification " + sourceName + ": " + e.getMessage(), e);
    }
  }

  public int entryCount() {
    return requests.stream().mapToInt(request -> request.sampleSizes().size()).sum();
  }

  private static void addGrid(
      Json grid, Function<TableKey, BiasModel> models, Map<TableKey, Request> requests) {
    Program program = grid.has("program") ? Program.read(grid.get("program")) : Program.RELAXED;
    boolean relaxed = program == Program.RELAXED;
    if (!relaxed && (grid.has("T") || grid.has("eta"))) {
      throw grid.error("must not give T or eta: the " + program + " program depends on neither");
    }
    List<Long> sampleSizes =
        relaxed ? Axis.wholeNumbers(grid.get("T"), TableKey.MAX_SAMPLE_SIZE) : List.of(1L);
    for (long d : Axis.wholeNumbers(grid.get("d"), TableKey.MAX_DIMENSION)) {
      for (long size : Axis.wholeNumbers(grid.get("L"), TableKey.MAX_ENSEMBLE_SIZE)) {
        for (double eta : relaxed ? Axis.numbers(grid.get("eta"), (int) d) : List.of(0.0)) {
          Request request;
          try {
            request =
                requests.computeIfAbsent(
                    new TableKey(grid.get("family").text(), program, (int) d, (int) size, eta),
                    key -> new Request(key, models.apply(key), new TreeSet<>()));
          } catch (IllegalArgumentException e) {
            throw grid.error("at d = " + d + ": " + e.getMessage());
          }
          request.sampleSizes().addAll(sampleSizes);
          if (requests.size() > MAX_TABLES || request.sampleSizes().size() > Table.MAX_ENTRIES) {
            throw grid.error(
                "passes the limit of "
                    + MAX_TABLES
                    + " tables of "
                    + Table.MAX_ENTRIES
                    + " entries");
          }
        }
      }
    }
  }
}
