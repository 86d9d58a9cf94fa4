package org.ensent.cli.option;

import java.util.function.BiFunction;
import org.ensent.Method;
import org.ensent.cli.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one setting of the plain estimator. */
public final class PlainRank {
  @Option(
      names = "-k",
      paramLabel = "N",
      description = "The number of neighbours of --method ksg; default 4.")
  @Nullable Integer rank;

  public <E> E apply(E estimator, Method method, BiFunction<E, Integer, E> withNeighbours) {
    if (rank != null && method != Method.KSG) {
      throw new InputException("-k is for --method ksg; the other methods combine many k");
    }
    return rank == null ? estimator : withNeighbours.apply(estimator, rank);
  }
}
