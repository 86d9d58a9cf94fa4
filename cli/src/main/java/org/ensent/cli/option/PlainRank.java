package org.ensent.cli.option;

import java.util.List;
import java.util.function.BiFunction;
import org.ensent.Method;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;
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
      throw new InputException(
          Remark.error(
              "this method combines many numbers of neighbours",
              Advice.of("give %s, or leave out %s", Flag.METHOD, Flag.K).withValue("ksg")),
          List.of());
    }
    return rank == null ? estimator : withNeighbours.apply(estimator, rank);
  }
}
