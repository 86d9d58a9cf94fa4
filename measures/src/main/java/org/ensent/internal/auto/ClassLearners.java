package org.ensent.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables;
import org.ensent.internal.learn.Cells;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.learn.Labels;
import org.ensent.internal.learn.network.Classifier;
import org.ensent.internal.learn.trees.Boosted;
import org.ensent.internal.learn.trees.Loss;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.work.Workers;

/** The learners of a class. */
final class ClassLearners {
  /** Trees take time for each class, so the rarest beyond this number count as one. */
  static final int MOST_TREE_CLASSES = 30;

  /** The same for a network, which takes less. */
  private static final int MOST_NETWORK_CLASSES = 256;

  /** From cells that are nearly pure to cells that say next to nothing. */
  private static final double[] PRIOR_ROWS = {0.3, 3, 30};

  /** Up to this many columns, the products of all pairs are inputs too. */
  private static final int MOST_PAIRED_COLUMNS = 12;

  /** The share of the usual steps that a hurried estimate gives its networks. */
  private static final double BRIEF_EFFORT = 0.4;

  private final Labels labels;
  private final Labels common;
  private final double effort;
  private final long seed;
  private final Workers workers;

  ClassLearners(Labels labels, Options options, Workers workers) {
    effort = options.get(Setting.HURRIED) ? BRIEF_EFFORT : 1;
    this.labels = labels;
    this.common = labels.withAtMost(MOST_TREE_CLASSES);
    this.seed = options.seed();
    this.workers = workers;
  }

  /** Trees, and a network that starts from them and smooths what they found. */
  List<RatioLearner> trees(Inputs inputs) {
    Map<Double, Boosted> byShare = new HashMap<>();
    Function<Folds, Boosted> trees =
        folds ->
            byShare.computeIfAbsent(
                folds.share(),
                share -> Boosted.fit(inputs.bins(), new Loss.OfClasses(common), folds, workers));
    return List.of(
        new RatioLearner(
            RatioLearner.Kind.TREES,
            folds ->
                common.logRatios(
                    trees.apply(folds).scores(), IntStream.range(0, folds.rows()).toArray())),
        new RatioLearner(
            RatioLearner.Kind.TREES,
            folds -> {
              Boosted boosted = trees.apply(folds);
              return folds.predict(
                  workers,
                  (fold, heldOut) -> {
                    double[][] used = inputs.usedBy(fold, boosted);
                    return classify(
                        common,
                        Features.join(used, boosted.scores()),
                        used.length,
                        used.length,
                        folds.training(fold),
                        heldOut,
                        Seeds.stream(seed, "after trees", fold));
                  });
            }));
  }

  /** A network on all of some coordinates, and on the indicators of some classes. */
  RatioLearner network(double[][] coordinates, double[][] indicators) {
    List<double[]> products = new ArrayList<>();
    for (int j = 0; j < coordinates.length && coordinates.length <= MOST_PAIRED_COLUMNS; j++) {
      for (int k = 0; k <= j; k++) {
        products.add(Features.product(coordinates[j], coordinates[k], j == k ? 1 : 0));
      }
    }
    double[][] seen = Features.join(coordinates, indicators);
    double[][] all = Features.join(seen, products.toArray(double[][]::new));
    Labels many = labels.withAtMost(MOST_NETWORK_CLASSES);
    return RatioLearner.byFold(
        RatioLearner.Kind.NETWORK,
        seed,
        workers,
        (training, heldOut, random) ->
            classify(many, all, all.length, seen.length, training, heldOut, random));
  }

  private double[] classify(
      Labels classes,
      double[][] columns,
      int inputs,
      int seen,
      int[] training,
      int[] heldOut,
      UniformRandomProvider random) {
    Classifier classifier = new Classifier(classes, inputs, seen, training.length, random);
    classifier.train(Vectors.select(columns, training), training, effort, random);
    return Features.inBlocks(
        heldOut, rows -> classes.logRatios(classifier.scores(Vectors.select(columns, rows)), rows));
  }

  /** Counts within the cells that some columns of classes make together. */
  List<RatioLearner> cells(List<Variables.Variable> classes) {
    int[] cells = Variables.classOfEachRow(classes);
    return Arrays.stream(PRIOR_ROWS)
        .mapToObj(
            prior ->
                RatioLearner.byFold(
                    RatioLearner.Kind.CELLS,
                    seed,
                    workers,
                    (training, heldOut, random) ->
                        Cells.logRatios(cells, labels, prior, training, heldOut)))
        .toList();
  }
}
