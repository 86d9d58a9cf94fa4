package org.ensent.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.shuffle.Shuffles;

/**
 * Finds the column within whose labels the rows resemble each other. No statistic tells a subject
 * from a class that matters. Few labels are taken for classes, and many for subjects: that costs
 * some power, where the opposite mistake gives a wrong answer.
 */
public final class Subjects {
  private static final Pattern PERSON =
      Pattern.compile(
          "(subj(ect)?|patient|participant|respondent|person|individual|animal|mouse|rat|donor|user|customer)"
              + " ?(id|no|nr|number|code|name)?");
  private static final Pattern UNIT =
      Pattern.compile(
          "(.* )?(\\p{L}{0,9}id|household|family|litter|school|classroom|hospital|clinic|batch|plate|plot|cluster|session|speaker|device|trial|run)("
              + " .*)?");
  private static final Pattern NO_UNIT =
      Pattern.compile(".*(acid|lipid|valid|paid|fluid|solid|grid|humid|hybrid|liquid)");

  /** Under the name of a unit such as a school, fewer labels are classes. */
  static final int FEWEST_UNITS = 8;

  /** Where the name says subjects, the rows need only not speak against it. */
  private static final double NAMED_LEVEL = 0.1;

  private static final int MOST_ROWS = 50_000;

  /** In standard errors. */
  private static final double CLEAR = 3;

  /**
   * How alike some scores are within the labels.
   *
   * @param correlation of two rows with one label
   * @param crosses whether neighbours in the file are as alike across the end of a label
   */
  private record Likeness(double correlation, double pValue, boolean crosses) {}

  private record Found(Clue label, double designEffect) {}

  private Subjects() {}

  /** Whether a name says that its labels are people or animals, however few. */
  public static boolean namesPeople(String name) {
    return PERSON.matcher(Clue.words(name)).matches();
  }

  static boolean isNamed(Clue clue) {
    return namesPeople(clue.name())
        || (UNIT.matcher(clue.words()).matches() && !NO_UNIT.matcher(clue.words()).matches());
  }

  static boolean mayBeMarkedBy(Clue clue) {
    int fewest =
        namesPeople(clue.name()) ? 2 : isNamed(clue) ? FEWEST_UNITS : RankedColumn.FEW_VALUES + 1;
    return clue.isWhole()
        && !Clock.isCalendarPart(clue)
        && clue.present().distinct().limit(fewest).count() == fewest;
  }

  static boolean standTogether(RankedColumn labels) {
    int[] ranks = labels.ranks();
    return IntStream.range(1, ranks.length).filter(i -> ranks[i] != ranks[i - 1]).count()
        == labels.distinct() - 1;
  }

  /** A named column before any other, and then the one that raises the variance most. */
  static Optional<Clue> find(List<Clue> labels, List<List<Clue>> sides, int count) {
    int[] rows = Shuffles.spread(count, MOST_ROWS);
    Map<Clue, List<double[]>> scores = new HashMap<>();
    List<Clue> candidates = labels.stream().filter(Subjects::mayBeMarkedBy).toList();
    return candidates.stream()
        .map(
            label ->
                new Found(
                    label,
                    designEffect(
                        label,
                        label.ranked(rows),
                        sides,
                        candidates.size(),
                        clue ->
                            scores.computeIfAbsent(clue, own -> Scores.of(own, own.ranked(rows))))))
        .filter(found -> found.designEffect > Serial.NOTABLE)
        .max(
            Comparator.comparing((Found found) -> isNamed(found.label))
                .thenComparingDouble(Found::designEffect))
        .map(Found::label);
  }

  /** Kish's factor on a variance. As for a series, a test needs the likeness on two sides. */
  private static double designEffect(
      Clue label,
      RankedColumn ranked,
      List<List<Clue>> sides,
      int tries,
      Function<Clue, List<double[]>> scores) {
    double companions =
        Arrays.stream(ranked.counts()).mapToDouble(size -> size * (size - 1.0)).sum()
            / ranked.rows();
    // The gaps are no subject, and rows that each stand alone have none.
    if (companions < Serial.NOTABLE - 1 || 2 * label.present().count() < label.values().length) {
      return 1;
    }
    boolean mayMeasure = label.type() != Clue.Type.LABELS && !isNamed(label);
    List<Likeness> best = new ArrayList<>();
    for (List<Clue> side : sides) {
      List<double[]> own =
          side.stream()
              .filter(clue -> !clue.equals(label))
              .flatMap(clue -> scores.apply(clue).stream())
              .toList();
      double level =
          (isNamed(label) ? NAMED_LEVEL : Serial.LEVEL / tries)
              / own.size()
              / Math.max(1, sides.size() - 1);
      own.stream()
          .map(each -> likeness(each, ranked, mayMeasure))
          .filter(found -> found.pValue < level)
          .max(Comparator.comparingDouble(Likeness::correlation))
          .ifPresent(best::add);
    }
    int needed = Math.min(2, sides.size());
    List<Likeness> strongest =
        best.stream()
            .sorted(Comparator.comparingDouble(found -> -found.correlation))
            .limit(needed)
            .toList();
    return strongest.size() < needed || strongest.stream().allMatch(Likeness::crosses)
        ? 1
        : 1
            + strongest.stream()
                .mapToDouble(Likeness::correlation)
                .reduce(companions, (a, b) -> a * b);
  }

  /**
   * By the χ² of the labels' means. Numbers may also be a measurement, whose effect is smooth, so
   * there the means of adjacent values must differ too.
   */
  private static Likeness likeness(double[] scores, RankedColumn labels, boolean mayMeasure) {
    int[] ranks = labels.ranks();
    int[] sizes = labels.counts();
    double[] sums = new double[sizes.length];
    double[] adjacent = new double[2];
    double[] pairs = new double[2];
    for (int row = 0; row < scores.length; row++) {
      sums[ranks[row]] += scores[row];
      if (row > 0) {
        int across = ranks[row] == ranks[row - 1] ? 0 : 1;
        adjacent[across] += scores[row] * scores[row - 1];
        pairs[across]++;
      }
    }
    double between = 0;
    double jagged = 0;
    double products = -Vectors.dot(scores, scores);
    double companions = 0;
    for (int j = 0; j < sizes.length; j++) {
      between += sums[j] * sums[j] / sizes[j];
      products += sums[j] * sums[j];
      companions += sizes[j] * (sizes[j] - 1.0);
      jagged +=
          j == 0
              ? 0
              : Math.pow(sums[j] / sizes[j] - sums[j - 1] / sizes[j - 1], 2)
                  / (1.0 / sizes[j] + 1.0 / sizes[j - 1]);
    }
    double freedom = sizes.length - 1;
    // Each label's sum is bounded by the whole, which narrows the χ² where labels are small.
    double narrowing = 1 - freedom / scores.length;
    // Overlapping differences have 1.5 times the variance.
    double pValue =
        !mayMeasure
            ? tail(between, freedom, narrowing)
            : 2 * jagged < between ? 1 : tail(jagged, freedom, 1.5);
    double across = adjacent[1] / Math.max(1, pairs[1]);
    return new Likeness(
        Math.min(1, products / companions),
        pValue,
        across * Math.sqrt(pairs[1]) > CLEAR
            && 2 * across > Math.max(products / companions, adjacent[0] / Math.max(1, pairs[0])));
  }

  /** Of a χ² whose variance is this many times the usual one. */
  private static double tail(double value, double freedom, double variance) {
    return RegularizedGamma.Q.value(freedom / variance / 2, value / variance / 2);
  }

  /** Each row's label. A row that has none is a cluster of its own. */
  static double[] labels(Clue clue) {
    double least = clue.present().min().orElse(0);
    return IntStream.range(0, clue.values().length)
        .mapToDouble(row -> Double.isNaN(clue.values()[row]) ? least - 1 - row : clue.values()[row])
        .toArray();
  }
}
