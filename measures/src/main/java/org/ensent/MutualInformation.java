package org.ensent;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ensent.internal.graph.Constraints;
import org.ensent.internal.graph.GraphMeasure;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.InformationMeasure;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.pairs.PairEngine;
import org.ensent.internal.selection.ColumnSelection;
import org.ensent.internal.selection.GappyColumns;
import org.ensent.internal.selection.Leaks;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the mutual information I(X; Y), or I(X; Y | Z), from samples whose rows correspond. It
 * uses the columns' ranks alone, so a rising map of a column changes nothing. The default learns to
 * predict one side from the other, and scores that on held-out rows. A column counts as classes if
 * it has few values, or if the others jump from one of its values to the next.
 *
 * <pre>{@code
 * Estimate i = MutualInformation.shannon().withPermutations(199).estimate(x, y);
 * }</pre>
 *
 * <p>I(X; Y | Z) = H(X, Z) + H(Y, Z) − H(X, Y, Z) − H(Z). See A. Kraskov, H. Stögbauer and P.
 * Grassberger, <i>Estimating mutual information</i>, Physical Review E 69 (2004); and S. Frenzel
 * and B. Pompe, <i>Partial mutual information for coupling analysis of multivariate time
 * series</i>, Physical Review Letters 99 (2007).
 */
public final class MutualInformation extends Estimator<MutualInformation> {
  private static final long serialVersionUID = 1;

  private MutualInformation(Settings settings) {
    super(settings);
  }

  /**
   * {@return the estimator} Its methods are {@link Method#AUTO}, {@link Method#KNN} and {@link
   * Method#KSG}.
   */
  public static MutualInformation shannon() {
    return new MutualInformation(Settings.DEFAULT);
  }

  /**
   * Takes the columns of these names as classes, however many values they have.
   *
   * @param columns their names
   * @return the changed copy
   */
  public MutualInformation withDiscrete(Collection<String> columns) {
    return withClasses(columns);
  }

  /**
   * Takes the columns of these names as ordered measurements, however few values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as discrete
   */
  public MutualInformation withContinuous(Collection<String> columns) {
    return withMeasurements(columns);
  }

  /**
   * Adds {@link Estimate#pValue() a p-value} of independence, from this many seeded shuffles; 0 for
   * none.
   *
   * @param count the number of shuffles
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 0 to a million
   */
  public MutualInformation withPermutations(int count) {
    return withShuffles(count);
  }

  /**
   * Sets whether the gains of a selection come from few learners and at most 1,000 rows, which
   * suits a cross-validation loop. The picks are the same, and the intervals are wider.
   *
   * @param quick whether to take few learners; by default all are taken
   * @return the changed copy
   */
  public MutualInformation withQuickGains(boolean quick) {
    return with(Setting.QUICK_GAINS, quick);
  }

  /**
   * Sets the number of neighbours of {@link Method#KSG}; the default is 4.
   *
   * @param k that number
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 1000
   */
  public MutualInformation withNeighbours(int k) {
    return withPlainRank(k);
  }

  /**
   * Takes the rows as a time series, with X this many rows before Y and Z. It applies to {@code
   * estimate}.
   *
   * @param rows the lag; negative where X comes later
   * @return the changed copy
   * @throws IllegalArgumentException if it is beyond 10⁸ in size
   */
  public MutualInformation withLag(int rows) {
    require(
        rows >= -MAX_LAG && rows <= MAX_LAG,
        "the lag must be at most " + MAX_LAG + " in size",
        rows);
    return with(Setting.LAG, rows);
  }

  /**
   * Estimates I(X; Y) from {@code sample[row][column]}. Columns are named x1, x2, y1 and so on.
   *
   * @param x the sample of X
   * @param y the sample of Y
   * @return the estimate
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public Estimate estimate(double[][] x, double[][] y) {
    return estimate(Sample.ofRows(x, "x"), Sample.ofRows(y, "y"));
  }

  /**
   * Estimates I(X; Y | Z) from {@code sample[row][column]}.
   *
   * @param x the sample of X
   * @param y the sample of Y
   * @param z the sample of Z
   * @return the estimate
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public Estimate estimate(double[][] x, double[][] y, double[][] z) {
    return estimate(Sample.ofRows(x, "x"), Sample.ofRows(y, "y"), Sample.ofRows(z, "z"));
  }

  /**
   * Estimates I(X; Y).
   *
   * @param x the sample of X
   * @param y the sample of Y
   * @return the estimate
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public Estimate estimate(Sample x, Sample y) {
    return estimateGiven(x, y, null);
  }

  /**
   * Estimates I(X; Y | Z), as {@link #estimate(Sample, Sample)} does without Z.
   *
   * @param x the sample of X
   * @param y the sample of Y
   * @param z the sample of Z
   * @return the estimate
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public Estimate estimate(Sample x, Sample y, Sample z) {
    return estimateGiven(x, y, z);
  }

  /**
   * Estimates what each candidate, on its own, says about a target.
   *
   * @param candidates the columns to rank, which may have gaps
   * @param target what they are to tell about
   * @return an estimate for each candidate, the largest first
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> rank(Sample candidates, Sample target) {
    return rankGiven(candidates, target, null);
  }

  /**
   * Estimates what each candidate says about a target, beyond what some given columns say.
   *
   * @param candidates the columns to rank
   * @param target what they are to tell about
   * @param given the columns to condition on
   * @return an estimate for each candidate, the largest first
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> rank(Sample candidates, Sample target, Sample given) {
    return rankGiven(candidates, target, given);
  }

  /**
   * Estimates the mutual information of every pair of columns.
   *
   * @param sample the columns, which may have gaps
   * @return the pairs (0, 1), (0, 2), …, (1, 2) and so on
   * @throws InvalidSampleException if the sample has too few rows
   */
  public List<PairEstimate> matrix(Sample sample) {
    return matrixGiven(sample, null);
  }

  /**
   * Estimates the mutual information of every pair of columns, given some others.
   *
   * @param sample the columns
   * @param given the columns to condition on
   * @return the pairs (0, 1), (0, 2), …, (1, 2) and so on
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> matrix(Sample sample, Sample given) {
    return matrixGiven(sample, given);
  }

  /**
   * Picks candidates one at a time, by what each adds about a target to those already picked. Two
   * that matter only together are found too. A step that adds no more than chance has the warning
   * {@link Warning.Kind#NO_GAIN}, {@link Warning.Kind#JOINT_GAIN} or {@link
   * Warning.Kind#UNSETTLED}.
   *
   * <p>Candidates may {@link Sample#ofColumnsWithGaps have gaps}. Each step uses the rows that are
   * complete in the picks so far.
   *
   * @param candidates the columns to pick from
   * @param target what they are to tell about
   * @param count the most to pick
   * @return for each step, the pick and its information given the earlier picks
   * @throws IllegalArgumentException if the count is below 1
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> select(Sample candidates, Sample target, int count) {
    return selectGiven(candidates, target, null, count);
  }

  /**
   * Picks candidates as {@link #select(Sample, Sample, int)} does, after some given columns.
   *
   * @param candidates the columns to pick from
   * @param target what they are to tell about
   * @param given the columns that count as picked
   * @param count the most to pick
   * @return for each step, the pick and its information given the earlier picks
   * @throws IllegalArgumentException if the count is below 1
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> select(Sample candidates, Sample target, Sample given, int count) {
    return selectGiven(candidates, target, given, count);
  }

  /**
   * Picks candidates until nothing more is significant, allowing for the search, and then drops any
   * that the others make needless. From pure noise it picks nothing, with the chance of the
   * confidence level.
   *
   * @param candidates the columns to pick from, which may have gaps
   * @param target what they are to tell about
   * @return for each pick, its information given the earlier picks, and its p-value
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> select(Sample candidates, Sample target) {
    return selectGiven(candidates, target, null, ColumnSelection.AUTO);
  }

  /**
   * Picks candidates as {@link #select(Sample, Sample)} does, after some given columns.
   *
   * @param candidates the columns to pick from
   * @param target what they are to tell about
   * @param given the columns that count as picked
   * @return for each pick, its information given the earlier picks, and its p-value
   * @throws InvalidSampleException if the samples differ in rows, or have too few
   */
  public List<PairEstimate> select(Sample candidates, Sample target, Sample given) {
    return selectGiven(candidates, target, given, ColumnSelection.AUTO);
  }

  /**
   * Looks for columns that give a target away: by their gaps, by their order if they are
   * identifiers, or by explaining nearly all of it.
   *
   * @param columns the columns to check, which may have gaps
   * @param identifiers the names of those that only identify or date the rows
   * @param target what a model is to predict
   * @return a warning of the kind {@link Warning.Kind#LEAK} for each finding
   * @throws InvalidSampleException if the samples differ in rows
   */
  public List<Warning> leaks(Sample columns, Collection<String> identifiers, Sample target) {
    Request request = request(columns).and(target);
    return Request.run(
            settings,
            options ->
                Leaks.in(
                    columns.columnsWithGaps(),
                    Set.copyOf(identifiers),
                    target.columnsWithGaps().withGapsAsValues(target.columnsWithGaps()),
                    request.kinds(),
                    options.workers().quiet()))
        .stream()
        .map(Warnings::of)
        .toList();
  }

  /**
   * Finds the direct links among columns. A table of unrelated columns gets any link with at most
   * about the chance that the confidence level leaves.
   *
   * @param table the columns, which may have gaps
   * @param knowledge what is known beforehand, or {@link Graph.Knowledge#NONE}
   * @return the graph
   * @throws InvalidSampleException if there are too few rows, or the knowledge names an unknown
   *     column or contradicts itself
   */
  public Graph graph(Sample table, Graph.Knowledge knowledge) {
    require(table.names().size() > 1, "a graph needs at least 2 columns", table.names().size());
    // In the order of their names, so that the table's own order decides nothing.
    List<String> names = table.names().stream().sorted().toList();
    Request request = request(table.columns(names.toArray(String[]::new))).columnByColumn();
    List<GraphMeasure.Link> links =
        request.run(
            options ->
                new GraphMeasure(measure(request).withoutTest(), options)
                    .links(
                        new GappyColumns(request.data().columnsWithGaps(0), options),
                        new Constraints(
                            names,
                            knowledge.tiers(),
                            knowledge.forbidden(),
                            knowledge.required())));
    return new Graph(
        links.stream()
            .map(
                link ->
                    new Graph.Link(
                        names.get(link.from()),
                        names.get(link.to()),
                        link.isDirected(),
                        link.sign(),
                        request.answer(link.outcome())))
            .toList(),
        request.data().layout().described());
  }

  private Estimate estimateGiven(Sample x, Sample y, @Nullable Sample z) {
    Request request = request(x).and(y).given(z);
    Integer lag = settings.has(Setting.LAG) ? settings.get(Setting.LAG) : null;
    if (lag != null) {
      return request
          .withLags()
          .estimate(
              options ->
                  measure(request)
                      .estimate(
                          request.data().series(options, 0, 1, 2),
                          request.width(0),
                          request.width(1),
                          request.width(2),
                          lag,
                          options));
    }
    return request.estimate(
        options ->
            request
                .data()
                .counted(0)
                .map(
                    table ->
                        table.information(
                            request.width(0),
                            request.width(1),
                            settings.get(Setting.PERMUTATIONS) > 0,
                            options))
                .orElseGet(
                    () ->
                        measure(request)
                            .estimate(
                                request.data().side(0, options),
                                request.data().side(1, options),
                                request.data().side(2, options),
                                options)));
  }

  private List<PairEstimate> rankGiven(Sample candidates, Sample target, @Nullable Sample given) {
    Request request = request(candidates).and(target).given(given);
    return request.pairs(
        options ->
            new PairEngine(
                    measure(request),
                    request.data().columnsWithGaps(0),
                    Optional.of(request.data().columns(1)),
                    request.data().side(2, options),
                    options)
                .ranking());
  }

  private List<PairEstimate> matrixGiven(Sample sample, @Nullable Sample given) {
    Request request = request(sample).columnByColumn().given(given);
    return request.pairs(
        options ->
            new PairEngine(
                    measure(request),
                    request.data().columnsWithGaps(0),
                    Optional.empty(),
                    request.data().side(1, options),
                    options)
                .matrix());
  }

  private List<PairEstimate> selectGiven(
      Sample candidates, Sample target, @Nullable Sample given, int count) {
    require(count >= 1, "the number of columns to select must be at least 1", count);
    Request request = request(candidates).and(target).given(given);
    return request.pairs(
        options ->
            new ColumnSelection(
                    measure(request),
                    new GappyColumns(request.data().columnsWithGaps(0), options),
                    request.data().side(1, options),
                    request.data().side(2, options),
                    options.with(Setting.HURRIED, settings.get(Setting.QUICK_GAINS)))
                .upTo(count));
  }

  private Request request(Sample first) {
    return new Request(settings, Contract.INFORMATION, first);
  }

  private InformationMeasure measure(Request request) {
    return new InformationMeasure(request.kinds(), settings.get(Setting.PERMUTATIONS));
  }

  @Override
  MutualInformation copy(Settings changed) {
    return new MutualInformation(changed);
  }
}
