package org.ensent.weightgen;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.TableKey;

/** The built-in families: their nodes and bias terms at each d and L. */
public final class Families {
  private static final Pattern KNN_FROM = Pattern.compile("knn-from-([1-9][0-9]{0,2})");

  private static final int MAX_SPACED = 19;
  private static final int MAX_SHARES = 20;

  private Families() {}

  /** Empty if the key's family is not built in. */
  public static Optional<BiasModel> builtIn(TableKey key) {
    int d = key.dimension();
    int size = key.ensembleSize();
    Matcher from = KNN_FROM.matcher(key.family());
    if (from.matches()) {
      return Optional.of(neighbours(d, size, Integer.parseInt(from.group(1))));
    }
    return switch (key.family()) {
      case "paper" -> Optional.of(kernels(d, size, 1, d - 1));
      case "kernel" -> Optional.of(kernels(d, size, 2, 3));
      case "knn" -> Optional.of(neighbours(d, size, 1));
      case "knn-spaced" -> Optional.of(spaced(d, size));
      case "knn-two" -> Optional.of(twoRanks(d, size));
      case "shares" -> Optional.of(shares(d, size));
      default -> Optional.empty();
    };
  }

  public static BiasModel require(TableKey key) {
    return builtIn(key)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no family \""
                        + key.family()
                        + "\"; use paper, kernel, knn, knn-spaced, knn-from-K or shares, or define"
                        + " it under families in a specification"));
  }

  private static BiasModel kernels(int d, int size, int firstTerm, int lastTerm) {
    // 0.3 + 2.7 j/L as one division, so that each node is the double nearest to its decimal.
    double[] nodes =
        IntStream.rangeClosed(1, size)
            .mapToDouble(j -> (3.0 * size + 27.0 * j) / (10.0 * size))
            .toArray();
    return new BiasModel(BiasModel.Basis.POWER, nodes, terms(d, firstTerm, lastTerm, 2.0 * d));
  }

  private static BiasModel neighbours(int d, int size, int firstRank) {
    double[] nodes = IntStream.range(firstRank, firstRank + size).asDoubleStream().toArray();
    return new BiasModel(BiasModel.Basis.GAMMA_RATIO, nodes, terms(d, 2, 3, d));
  }

  // 2, 3, 4, 6, 8, 11, 16, 23, 32, …
  private static BiasModel spaced(int d, int size) {
    if (size > MAX_SPACED) {
      throw new IllegalArgumentException(
          "the ranks of knn-spaced double at every second node, so L must be at most "
              + MAX_SPACED
              + ", not "
              + size);
    }
    double[] nodes =
        IntStream.range(0, size)
            .mapToDouble(j -> Math.rint(StrictMath.pow(2, 1 + j / 2.0)))
            .toArray();
    return new BiasModel(BiasModel.Basis.GAMMA_RATIO, nodes, terms(d, 2, 2, d));
  }

  /**
   * The fewest ranks that cancel a term. They have the noise of six spaced ones, at a third of the
   * counts.
   */
  private static BiasModel twoRanks(int d, int size) {
    if (size != 2) {
      throw new IllegalArgumentException("knn-two has L = 2, not " + size);
    }
    return new BiasModel(BiasModel.Basis.GAMMA_RATIO, new double[] {4, 12}, terms(d, 2, 2, d));
  }

  /** The shares …, ¼, ½, 1 of a learner's training rows. Its shortfall is (l T)^(−2/(d + 1)). */
  private static BiasModel shares(int d, int size) {
    if (size > MAX_SHARES) {
      throw new IllegalArgumentException(
          "the nodes of shares double at every step, so L must be at most "
              + MAX_SHARES
              + ", not "
              + size);
    }
    double[] nodes =
        IntStream.range(0, size).mapToDouble(j -> Math.scalb(1.0, j + 1 - size)).toArray();
    return new BiasModel(
        BiasModel.Basis.POWER,
        nodes,
        List.of(new BiasModel.Term(-2.0 / (d + 1), 0.5 - 2.0 / (d + 1))));
  }

  private static List<BiasModel.Term> terms(int d, int first, int last, double sizeDivisor) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> new BiasModel.Term((double) i / d, 0.5 - i / sizeDivisor))
        .toList();
  }
}
