package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ensent.Estimate;
import org.ensent.InvalidSampleException;
import org.ensent.MutualInformation;
import org.ensent.PairEstimate;
import org.ensent.Sample;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Format;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.pairs.PairEngine;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.io.internal.table.FileColumn;

/**
 * The pairs of a ranking or a matrix. They go to the library together, but in a narrow table a pair
 * with a gap is estimated alone, with a design of its own.
 */
final class ColumnPairs {
  /** Writing every pair can take longer than estimating it. */
  private static final double SHARE_BEFORE_WRITING = 0.4;

  private record Key(Sides pair, Optional<String> group) {}

  private static final int PRINTED_AT_ONCE = 10_000;

  /** A heat map draws on this many of the strongest pairs. */
  private static final int REPORTED = 50_000;

  private final EstimateCommand command;
  private final MutualInformation estimator;
  private final Selection selection;

  /** The candidates, the target unless this is a matrix, and the condition. */
  private final Sides whole;

  ColumnPairs(
      EstimateCommand command, MutualInformation estimator, Selection selection, Sides whole) {
    this.command = command;
    this.estimator = estimator;
    this.selection = selection;
    this.whole = whole;
  }

  private boolean isMatrix() {
    return whole.y().isEmpty();
  }

  private boolean goesTogether(FileColumn column) {
    double count = whole.x().size();
    return (isMatrix() ? count * (count - 1) / 2 : count) < PairEngine.FEWEST_PAIRS
        ? column.isComplete()
        : column.refusal().isEmpty() && column.present().count() >= RankedSample.MIN_ROWS;
  }

  private Sides pair(FileColumn x, FileColumn y) {
    return new Sides(List.of(x), List.of(y), whole.z());
  }

  private List<Sides> pairs() {
    List<FileColumn> candidates = whole.x();
    List<Sides> pairs = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      for (FileColumn other :
          isMatrix() ? candidates.subList(i + 1, candidates.size()) : whole.y()) {
        pairs.add(pair(candidates.get(i), other));
      }
    }
    return pairs;
  }

  /** Hands the results of each group to the command. */
  void estimate(TargetLeaks leaks) {
    if (!isMatrix()
        || command.localFile != null
        || selection.hasCounts()
        || !whole.x().stream().allMatch(this::goesTogether)
        || !asOneTable()) {
      oneByOne()
          .forEach(
              results ->
                  command.emit(
                      isMatrix() ? Block.Shape.MATRIX : Block.Shape.RANKING, leaks.onto(results)));
    }
  }

  /**
   * A matrix can have millions of pairs, so only those that are shown become results, some at a
   * time.
   */
  private boolean asOneTable() {
    List<Dataset> groups = selection.rows().datasets(whole.all(), whole.x());
    List<List<PairEstimate>> found = new ArrayList<>();
    DoubleConsumer progress = command.progress();
    double estimating = command.shown() == Integer.MAX_VALUE ? SHARE_BEFORE_WRITING : 1;
    for (Dataset data : groups) {
      DoubleConsumer own =
          share -> progress.accept(estimating * (found.size() + share) / groups.size());
      found.add(inLibrary(estimator.withProgress(own), whole, data));
    }
    if (found.stream().anyMatch(List::isEmpty)) {
      return false;
    }
    for (int i = 0; i < groups.size(); i++) {
      Dataset data = groups.get(i);
      List<PairEstimate> pairs = found.get(i);
      int kept =
          command.hasReport() && command.top() == Integer.MAX_VALUE
              ? Math.max(REPORTED, command.shown())
              : command.shown();
      IntFunction<Result> result = index -> resultOf(data, pairs.get(index));
      if (!command.waits() && kept < pairs.size()) {
        double[] negated = pairs.stream().mapToDouble(pair -> -pair.estimate().value()).toArray();
        List<Result> strongest =
            Arrays.stream(Sorting.order(negated), 0, kept).mapToObj(result).toList();
        command.results.emit(
            new Block(
                Block.Shape.MATRIX, strongest, "", List.of(), pairs.size() - strongest.size()));
      } else if (command.printsAtOnce() && command.format != Format.TEXT) {
        for (int from = 0; from < pairs.size(); from += PRINTED_AT_ONCE) {
          progress.accept(
              estimating + (1 - estimating) * (i + (double) from / pairs.size()) / groups.size());
          command.results.pass(
              new Block(
                  Block.Shape.MATRIX,
                  IntStream.range(from, Math.min(pairs.size(), from + PRINTED_AT_ONCE))
                      .mapToObj(result)
                      .toList()));
        }
      } else {
        command.emit(
            Block.Shape.MATRIX, IntStream.range(0, pairs.size()).mapToObj(result).toList());
      }
    }
    return true;
  }

  /** Of what is said of the table's columns, a pair gets only its own. */
  private Result resultOf(Dataset data, PairEstimate found) {
    Sides pair = pair(whole.x().get(found.x()), whole.x().get(found.y()));
    Result result = pair.result(data, found.estimate());
    return data.remarks().isEmpty()
        ? result
        : result.withRemarks(
            result.remarks().stream()
                .filter(
                    remark ->
                        remark.columns().isEmpty()
                            || !Collections.disjoint(remark.columns(), Sides.names(pair.all()))));
  }

  private Collection<List<Result>> oneByOne() {

    DoubleConsumer progress = command.progress();
    List<Sides> pairs = pairs();
    List<FileColumn> complete =
        whole.x().stream()
            .filter(column -> goesTogether(column) && !selection.hasCounts())
            .toList();
    double shared =
        (isMatrix() ? complete.size() * (complete.size() - 1) / 2.0 : complete.size())
            / pairs.size();
    Map<Key, Estimate> known =
        shared == 0
            ? Map.of()
            : together(
                new Sides(complete, whole.y(), whole.z()), done -> progress.accept(shared * done));
    Map<String, List<Result>> byGroup = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      Sides pair = pairs.get(i);
      progress.accept(shared + (1 - shared) * i / pairs.size());
      command.results.attempt(
          () ->
              selection
                  .rows()
                  .datasets(pair.all(), known.isEmpty() ? List.of() : complete)
                  .forEach(
                      data ->
                          command.results.attempt(
                              () -> {
                                Estimate estimate = known.get(new Key(pair, data.group()));
                                Result result =
                                    pair.result(
                                        data,
                                        estimate != null
                                            ? estimate
                                            : data.apply(sample -> pair.estimate(estimator, data)));
                                byGroup
                                    .computeIfAbsent(data.label(), label -> new ArrayList<>())
                                    .add(result);
                              })));
    }
    return byGroup.values();
  }

  private Map<Key, Estimate> together(Sides sides, DoubleConsumer progress) {
    Map<Key, Estimate> estimates = new HashMap<>();
    List<Dataset> groups = selection.rows().datasets(sides.all(), sides.x());
    for (int i = 0; i < groups.size(); i++) {
      Dataset data = groups.get(i);
      double before = i;
      MutualInformation ready =
          estimator.withProgress(done -> progress.accept((before + done) / groups.size()));
      for (PairEstimate found : inLibrary(ready, sides, data)) {
        FileColumn second = (isMatrix() ? sides.x() : sides.y()).get(found.y());
        estimates.put(
            new Key(pair(sides.x().get(found.x()), second), data.group()), found.estimate());
      }
    }
    return estimates;
  }

  private List<PairEstimate> inLibrary(MutualInformation ready, Sides sides, Dataset data) {
    Sample columns = sides.x(data);
    try {
      if (isMatrix()) {
        return sides.z().isEmpty() ? ready.matrix(columns) : ready.matrix(columns, sides.z(data));
      }
      return sides.z().isEmpty()
          ? ready.rank(columns, sides.y(data))
          : ready.rank(columns, sides.y(data), sides.z(data));
    } catch (InvalidSampleException e) {
      // The pairs are then tried alone, which says which of them fail, and why.
      return List.of();
    }
  }
}
