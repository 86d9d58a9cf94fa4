package org.ensent.cli.answer;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ensent.FalseDiscovery;
import org.ensent.io.internal.table.Remark;

/**
 * All that a command returns.
 *
 * @param remarks the errors, and whatever belongs to no one result
 */
public record Answer(List<Block> blocks, List<Remark> remarks) implements Serializable {
  public Answer {
    blocks = List.copyOf(blocks);
    remarks = List.copyOf(remarks);
  }

  public static Answer of(List<Remark> remarks) {
    return new Answer(List.of(), remarks);
  }

  /** One after the other, with each p-value adjusted for all of their tests. */
  public static Answer join(List<Answer> answers) {
    List<Block> blocks = answers.stream().flatMap(answer -> answer.blocks.stream()).toList();
    long batches = blocks.stream().filter(block -> block.shape() == Block.Shape.BLAME).count();
    UnaryOperator<Result> ofAll = adjusting(blocks.stream(), 1);
    return new Answer(
        blocks.stream()
            .map(block -> batches > 0 ? ofBatch(block, batches) : block.map(ofAll))
            .toList(),
        answers.stream().flatMap(answer -> answer.remarks.stream()).distinct().toList());
  }

  /**
   * A drift's verdict, or its columns. Each batch has an equal share of the level, by Bonferroni's
   * bound, so that it need not wait for the later ones.
   */
  public static Block ofBatch(Block block, long batches) {
    return block.map(adjusting(Stream.of(block), batches));
  }

  /** It must get the family's results in their order. */
  private static UnaryOperator<Result> adjusting(Stream<Block> family, long families) {
    double[] adjusted =
        FalseDiscovery.adjust(
            family
                .flatMap(block -> block.results().stream())
                .filter(result -> result.has(Field.P_VALUE))
                .mapToDouble(test -> test.number(Field.P_VALUE))
                .toArray());
    Iterator<Double> next = Arrays.stream(adjusted).iterator();
    return result -> {
      Result tested =
          result.has(Field.P_VALUE)
              ? withAdjusted(result, Math.min(1, families * next.next()))
                  .with(Field.TESTS, (int) (families * adjusted.length))
              : result.fields().containsKey(Field.P_VALUE)
                  ? result.with(Field.ADJUSTED_P_VALUE, null)
                  : result;
      return result.question() == Result.Question.DRIFT
          ? tested.with(Field.DRIFTED, tested.hasDrifted())
          : tested;
    };
  }

  /** An effect that the adjustment explains as chance is no longer called likely. */
  private static Result withAdjusted(Result result, double pValue) {
    Result adjusted = result.with(Field.ADJUSTED_P_VALUE, pValue);
    return adjusted.couldBeZero() && adjusted.lower() <= 0
        ? adjusted.withRemarks(
            adjusted.remarks().stream().filter(remark -> !remark.kind().equals("test-disagrees")))
        : adjusted;
  }

  public Answer top(int count) {
    return new Answer(blocks.stream().map(block -> block.top(count)).toList(), remarks);
  }

  public List<Result> results() {
    return blocks.stream().flatMap(block -> block.results().stream()).toList();
  }

  public boolean hasFailed() {
    return remarks.stream().anyMatch(remark -> remark.severity() == Remark.Severity.ERROR);
  }
}
