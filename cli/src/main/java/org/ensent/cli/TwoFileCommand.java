package org.ensent.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Parameters;

/** A command on two samples of the same columns. */
abstract class TwoFileCommand extends EstimateCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "2",
      description = "Two files; the second's columns are matched by name.")
  List<String> files;

  TwoFileCommand(Streams streams) {
    super(streams);
  }

  @Override
  final List<String> inputs() {
    return files;
  }

  /**
   * Runs {@code action} on each group that the files share, with the second's columns matched by
   * name.
   */
  final void forEachPair(BiConsumer<Dataset, Dataset> action) {
    List<Dataset> firsts = datasets(files.get(0));
    Selection other = open(files.get(1));
    Map<Optional<String>, Dataset> seconds = new LinkedHashMap<>();
    other
        .datasets(other.continuous(firsts.get(0).sample().names()))
        .forEach(data -> seconds.put(data.group(), data.named(firsts.get(0).sample().names())));
    for (Dataset first : firsts) {
      Dataset second = seconds.remove(first.group());
      if (second == null) {
        fail(first.label() + ": the other file has no rows of this group");
      } else {
        attempt(() -> action.accept(first, second));
      }
    }
    seconds
        .values()
        .forEach(second -> fail(second.label() + ": the other file has no rows of this group"));
  }
}
