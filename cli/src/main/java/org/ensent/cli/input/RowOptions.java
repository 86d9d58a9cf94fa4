package org.ensent.cli.input;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says of how the rows were collected. */
public final class RowOptions {

  /** What a gap does. */
  public enum GapRule {
    DROP,
    KEEP
  }

  @Option(
      names = "--cluster",
      paramLabel = "COLUMN",
      description = "Rows with one value, such as a subject's visits, may depend on each other.")
  public @Nullable String cluster;

  @Option(
      names = "--trial",
      paramLabel = "COLUMN",
      description = "Separate runs of one process. No history crosses from one to the next.")
  public @Nullable String trial;

  @Option(
      names = "--counts",
      paramLabel = "COLUMN",
      description = "Each row stands for so many rows; none ignores a file's weights.")
  public @Nullable String counts;

  @Option(
      names = "--gaps",
      paramLabel = "drop|keep",
      description = "keep counts a gap as a value of its own; default drop, but keep for drift.")
  public GapRule gaps = GapRule.DROP;

  public List<String> named() {
    return Stream.of(cluster, trial, counts).filter(Objects::nonNull).toList();
  }
}
