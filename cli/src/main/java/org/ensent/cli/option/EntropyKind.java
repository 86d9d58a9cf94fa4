package org.ensent.cli.option;

import org.ensent.Entropy;
import org.ensent.Unit;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose among the entropies. */
public final class EntropyKind {
  @Option(
      names = "--renyi",
      paramLabel = "ALPHA",
      description = "Renyi entropy of this order, in place of Shannon's.")
  @Nullable Double renyi;

  @Option(names = "--tsallis", paramLabel = "ALPHA", description = "Tsallis entropy of this order.")
  @Nullable Double tsallis;

  public Entropy estimator(Unit unit) {
    if (renyi != null && tsallis != null) {
      throw new InputException(
          "an entropy has one order", "give %s or %s, not both", Flag.RENYI, Flag.TSALLIS);
    } else if (tsallis != null && tsallis != 1 && unit == Unit.BITS) {
      throw new InputException(
          "Tsallis entropy is not a logarithm, so it has no value in bits",
          "leave out %s",
          Flag.UNIT);
    }
    return renyi != null
        ? Entropy.renyi(renyi)
        : tsallis != null ? Entropy.tsallis(tsallis) : Entropy.shannon();
  }

  public Result withOrder(Result result) {
    return result.withAny(Field.ALPHA, renyi != null ? renyi : tsallis);
  }
}
