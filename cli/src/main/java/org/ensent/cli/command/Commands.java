package org.ensent.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ensent.cli.output.Streams;

/** The commands by name, and how they end. */
public final class Commands {
  /** The exit status for bad usage or input. */
  public static final int BAD_INPUT = 2;

  /** The exit status for a drift above the limit that the user has set. */
  static final int DRIFTED = 3;

  private Commands() {}

  public static Object on(Engine engine, Object command) {
    if (command instanceof EstimateCommand estimating) {
      estimating.engine = engine;
    }
    return command;
  }

  /** Each is made only when it is asked for. */
  public static Map<String, Supplier<Object>> all(Streams streams) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("entropy", () -> new EntropyCommand(streams));
    commands.put("functional", () -> new FunctionalCommand(streams));
    commands.put("panter-dite", () -> new PanterDiteCommand(streams));
    commands.put("compare", () -> new CompareCommand(streams));
    commands.put("mi", () -> new InformationCommand(streams));
    commands.put("graph", () -> new GraphCommand(streams));
    commands.put("total-correlation", () -> new TotalCorrelationCommand(streams));
    commands.put("divergence", () -> new DivergenceCommand(streams));
    commands.put("drift", () -> new DriftCommand(streams));
    commands.put("transfer", () -> new TransferCommand(streams));
    commands.put("network", () -> new NetworkCommand(streams));
    commands.put("storage", () -> new StorageCommand(streams));
    commands.put("dimension", () -> new DimensionCommand(streams));
    commands.put("weights", () -> WeightsCommand.create(streams));
    return commands;
  }
}
