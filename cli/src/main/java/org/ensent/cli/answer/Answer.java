package org.ensent.cli.answer;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ensent.FalseDiscovery;
import org.ensent.cli.input.Remark;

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

  /**
   * One after the other, with each p-value adjusted for all of their tests. The columns to blame
   * for a drift are a family of their own, so that they do not weaken the verdicts.
   */
  public static Answer join(List<Answer> answers) {
    List<Block> blocks = answers.stream().flatMap(answer -> answer.blocks.stream()).toList();
    Predicate<Block> isBlame = block -> block.shape() == Block.Shape.BLAME;
    UnaryOperator<Result> ofBlame = adjusting(blocks.stream().filter(isBlame));
    UnaryOperator<Result> ofOthers = adjusting(blocks.stream().filter(isBlame.negate()));
    return new Answer(
        blocks.stream().map(block -> block.map(isBlame.test(block) ? ofBlame : ofOthers)).toList(),
        answers.stream().flatMap(answer -> answer.remarks.stream()).distinct().toList());
  }

  /** It must get the family's results in their order. */
  private static UnaryOperator<Result> adjusting(Stream<Block> family) {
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
              ? withAdjusted(result, next.next()).with(Field.TESTS, adjusted.length)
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
