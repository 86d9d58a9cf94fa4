package org.ensent.internal.finding;

import java.util.List;

/** Something that the caller should know about an estimate, as data. The facade words it. */
public sealed interface Finding {

  /** Whether it is about the estimate, and not about the rows. */
  default boolean isOfValue() {
    return this instanceof Negative
        || this instanceof TooEven
        || this instanceof Impossible
        || this instanceof Unsettled
        || this instanceof Uncalibrated;
  }

  /** Whether the rows cannot bound the value from above. */
  default boolean opensAbove() {
    return this instanceof Unbounded
        || this instanceof Uncovered
        || (this instanceof Impossible found && found.isBeyondChance());
  }

  /** Whether it is about the rows' order. */
  default boolean isOfTime() {
    return this instanceof Trend;
  }

  /** Whether it bears on an entropy, and is not said of every sample. */
  default boolean isOfDensity() {
    return !(isOfTime() || this instanceof GapCode || this instanceof Discrete);
  }

  record DuplicatesDropped(int repeats) implements Finding {}

  record GapCode(String column, double value, int count) implements Finding {}

  record PointMass(String column, double value, int count, int rows) implements Finding {}

  record FewValues(String column, int distinct) implements Finding {}

  record Outlier(String column, double value) implements Finding {}

  record Rounded(List<String> columns, long moved) implements Finding {}

  /** Columns that one of two samples holds to fewer digits. The other's were rounded alike. */
  record Coarsened(List<String> columns) implements Finding {}

  record Degenerate(List<String> columns) implements Finding {}

  /** Columns that rise or fall over the series, or wander as slowly. */
  record Trend(List<String> columns) implements Finding {}

  /** Columns whose trials differ in level or scale, which was taken out. */
  record Levelled(List<String> columns) implements Finding {}

  record SharedRows(int count, double share) implements Finding {}

  record Discrete(List<String> columns) implements Finding {}

  record Unbounded(int rows) implements Finding {}

  record Uncovered(double share, int rows) implements Finding {}

  /** The estimate changed by this much from some rows to all. */
  record Drifting(double change, int fewerRows, int rows) implements Finding {}

  /** The interval is wide, and bias makes most of it. */
  record Unsettled(double halfWidth, int rows) implements Finding {}

  /** The sample lies outside the sizes that the allowance for bias was fitted on. */
  record Uncalibrated(int fewestRows, int mostRows, int mostColumns) implements Finding {}

  /** The estimate is below 0; by noise, if the measure cannot be. */
  record Negative(boolean byNoise) implements Finding {}

  /**
   * A measure that cannot be negative came out at this value, beyond its error, and was set to 0.
   */
  record Impossible(double value, boolean isBeyondChance) implements Finding {}

  /** The same, on the grid of a designed experiment, which explains it. */
  record TooEven(double value) implements Finding {}

  /** The test and the interval differ on whether the value can be 0. */
  record TestDisagrees(boolean testRejects) implements Finding {}

  /** The p-value lies below what the shuffles can show. */
  record Extrapolated() implements Finding {}

  /** A side still follows Z after it was taken out, so no p-value is given. */
  record UnreliableTest() implements Finding {}

  /** A step of a selection that adds no more than chance would. */
  record NoGain() implements Finding {}

  /** Such a step, after which another adds more. */
  record JointGain() implements Finding {}

  /** These columns were left out of a selection, since they repeat a pick. */
  record Repeated(String pick, List<String> columns) implements Finding {}

  /** A pick tells more together with each of these picks than apart. */
  record Interaction(String pick, List<String> columns) implements Finding {}

  /** Such a step, whose interval is too wide to say that it adds nothing. */
  record UnseenGain(double upper) implements Finding {}

  /** Rows that a step of a selection could not use, for gaps in the columns picked. */
  record Gaps(List<String> columns, int rows) implements Finding {}

  /** A column that explains this share of a target's variance, in a way that is suspect. */
  record Leak(String column, Way way, List<String> target, double share) implements Finding {
    /** What of the column tells. */
    public enum Way {
      GAPS,
      ORDER,
      VALUES
    }
  }

  /** An option that the caller gave, and that could not act. */
  record Ignored(Choice choice) implements Finding {}

  /** Lags were sought less far back than the caller asked. */
  record LagsCut(int asked, int reach) implements Finding {}

  /** Names that the caller gave a kind, and that no column has. */
  record UnknownColumns(List<String> names) implements Finding {}

  /** Series of a network that move together at one instant, beyond what their pasts explain. */
  record MovingTogether(List<String> columns) implements Finding {}

  /** Series of a network that wander, so that their steps were taken. */
  record Differenced(List<String> columns) implements Finding {}

  /** Both sides of a test wander. */
  record ChangesTested() implements Finding {}

  record SeasonRemoved(int period) implements Finding {}

  record TrendRemoved() implements Finding {}

  record Angles(List<String> columns) implements Finding {}

  /** No delay of a source adds more than chance would. */
  record NoDelay() implements Finding {}

  record NearCopies(int count, int rows) implements Finding {}

  /** A finding about one of two samples, or about one part of a sum. */
  record In(String sample, Finding finding) implements Finding {}
}
