package org.ensent.cli.answer;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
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

  /** One after the other, with each p-value adjusted for all of their tests. */
  public static Answer join(List<Answer> answers) {
    List<Block> blocks = answers.stream().flatMap(answer -> answer.blocks.stream()).toList();
    double[] adjusted =
        FalseDiscovery.adjust(
            blocks.stream()
                .flatMap(block -> block.results().stream())
                .filter(result -> result.has(Field.P_VALUE))
                .mapToDouble(test -> test.number(Field.P_VALUE))
                .toArray());
    Iterator<Double> next = Arrays.stream(adjusted).iterator();
    UnaryOperator<Result> adjust =
        result ->
            result.has(Field.P_VALUE)
                ? result
                    .with(Field.ADJUSTED_P_VALUE, next.next())
                    .with(Field.TESTS, adjusted.length)
                : result;
    return new Answer(
        blocks.stream().map(block -> block.map(adjust)).toList(),
        answers.stream().flatMap(answer -> answer.remarks.stream()).distinct().toList());
  }

  public List<Result> results() {
    return blocks.stream().flatMap(block -> block.results().stream()).toList();
  }

  public boolean hasFailed() {
    return remarks.stream().anyMatch(remark -> remark.severity() == Remark.Severity.ERROR);
  }
}
