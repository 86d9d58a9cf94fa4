package org.ensent.cli.option;

import java.util.Optional;
import org.ensent.Entropy;
import org.ensent.Unit;
import org.ensent.cli.input.InputException;
import org.ensent.cli.output.Result;
import org.ensent.internal.format.JsonText;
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
      throw new InputException("give --renyi or --tsallis, not both");
    } else if (tsallis != null && tsallis != 1 && unit == Unit.BITS) {
      throw new InputException(
          "Tsallis entropy is not a logarithm, so it has no value in bits; leave out --unit");
    }
    return renyi != null
        ? Entropy.renyi(renyi)
        : tsallis != null ? Entropy.tsallis(tsallis) : Entropy.shannon();
  }

  public String name() {
    return order()
        .map(
            alpha ->
                (renyi != null ? "Renyi" : "Tsallis")
                    + " entropy (alpha = "
                    + JsonText.number(alpha)
                    + ")")
        .orElse("Shannon entropy");
  }

  public Result withOrder(Result result) {
    return order().map(alpha -> result.with("alpha", alpha)).orElse(result);
  }

  private Optional<Double> order() {
    return Optional.ofNullable(renyi != null ? renyi : tsallis);
  }
}
