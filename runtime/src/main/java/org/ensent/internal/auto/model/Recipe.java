package org.ensent.internal.auto.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of layer that make a {@link Flow}, in order. It can be fitted to any sample. */
public record Recipe(List<Kind> kinds) {
  /** A kind of layer. */
  public enum Kind {
    MARGINALS,
    PROBIT,
    WHITENING,
    REGRESSION,
    RADIAL,
    MIXTURE,
    PAIRS,
    UNMIXING;

    Stage after(Stage stage, Bounds bounds) {
      double[][] columns = stage.columns();
      return switch (this) {
        case MARGINALS -> stage.then(Marginals.fit(columns, bounds));
        case PROBIT -> stage.then(bounds.withHardEdges(columns));

        case WHITENING -> stage.then(Gaussian.fit(columns).simplified());
        case REGRESSION -> stage.thenBest(Regression.fit(columns));
        case RADIAL -> stage.then(Radial.fit(columns));
        case MIXTURE -> stage.thenBest(MixtureSearch.fit(columns).stream().toList());
        case PAIRS -> stage.thenBest(PairTree.fit(columns).stream().toList());
        case UNMIXING -> stage.thenBest(List.of(Unmixing.fit(columns)));
      };
    }
  }

  public static Recipe of(Kind... kinds) {
    return new Recipe(List.of(kinds));
  }

  /** Whether it has only marginals and regression, and so little freedom to be wrong unseen. */
  public boolean isPlain() {
    return Set.of(Kind.MARGINALS, Kind.WHITENING, Kind.REGRESSION).containsAll(kinds);
  }

  Recipe then(Kind kind) {
    return new Recipe(Stream.concat(kinds.stream(), Stream.of(kind)).toList());
  }

  /** Goes on from a stage that has the first {@code done} kinds. */
  Stage follow(Stage from, int done, Bounds bounds) {
    Stage stage = from;
    for (Kind kind : kinds.subList(done, kinds.size())) {
      stage = kind.after(stage, bounds);
    }
    return stage;
  }

  /** Fits columns of about unit spread. */
  public Flow fit(double[][] columns, Bounds bounds) {
    Stage stage = follow(Stage.start(columns), 0, bounds);
    return (stage.cost() < Double.POSITIVE_INFINITY
            ? stage
            : Kind.MARGINALS.after(Stage.start(columns), bounds))
        .flow();
  }
}
