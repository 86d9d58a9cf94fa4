package org.ensent.cli.command;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ensent.Divergence;
import org.ensent.Estimate;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.Flag;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "divergence",
    description = "How far the first file, P, differs from the second, Q.",
    footer = {
      "",
      "Examples:",
      "  ensent divergence observed.csv simulated.csv",
      "  ensent divergence week.csv usual.csv --kind jensen-shannon --by day --each-column"
    })
final class DivergenceCommand extends TwoFileCommand {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "kl (default), jensen-shannon, squared-hellinger or henze-penrose.")
  @Nullable String kind;

  @Option(
      names = "--renyi",
      paramLabel = "ALPHA",
      description = "Renyi's divergence of this order.")
  @Nullable Double renyi;

  @Option(names = "--each-column", description = "Also rank the columns by their own divergence.")
  boolean eachColumn;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Add a p-value for P = Q from N shuffles, such as 199.")
  int permutations;

  @Mixin KindOptions kinds;

  DivergenceCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean tests() {
    return permutations > 0;
  }

  private Divergence measure() {
    if (renyi != null && kind != null) {
      throw new InputException(
          "a divergence has one kind", "give %s or %s, not both", Flag.KIND, Flag.RENYI);
    }
    return switch (kind == null ? "kl" : kind.toLowerCase(Locale.ROOT)) {
      case "kl" -> renyi == null ? Divergence.kullbackLeibler() : Divergence.renyi(renyi);
      case "jensen-shannon" -> Divergence.jensenShannon();
      case "squared-hellinger" -> Divergence.squaredHellinger();
      case "henze-penrose" -> Divergence.henzePenrose();
      default ->
          throw new InputException(
              "there is no divergence '" + kind + "'",
              "%s takes kl, jensen-shannon, squared-hellinger or henze-penrose",
              Flag.KIND);
    };
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(columns, List.of(), by);
  }

  @Override
  void estimate() {
    Divergence plain = configured(measure().withPermutations(permutations));
    Selection first = open(firstFile);
    List<FileColumn> used = kinds.columns(first, columns);
    Divergence divergence =
        plain.withDiscrete(kinds.discrete(first)).withContinuous(kinds.continuous(first));

    DataFile file = readSecond(used);
    boolean grouped = by == null || Selection.has(file, by);
    Selection second = select(file, grouped ? by : null);
    List<Dataset> others = second.datasets(second.like(used));
    BiConsumer<Dataset, Dataset> action =
        (p, q) -> {
          try {
            compare(divergence, p, q);
          } catch (InputException e) {
            throw e.after(q.history());
          }
        };
    if (grouped) {
      match(first.datasets(used), others, action);
    } else {
      forEachDataset(() -> first.datasets(used), p -> action.accept(p, others.get(0)));
    }
  }

  private void compare(Divergence divergence, Dataset p, Dataset q) {
    Function<Estimate, Result> result =
        estimate -> Results.between(p, q, estimate).withAny(Field.ALPHA, renyi);
    emit(
        single(
            divergence,
            List.of(p, q),
            List.of(),
            (ready, sample) -> ready.estimate(sample, q.sample()),
            result));
    if (eachColumn) {
      emit(
          Block.Shape.RANKING,
          run(divergence, p, (ready, sample) -> ready.eachColumn(sample, q.sample())).stream()
              .map(own -> result.apply(own.estimate()))
              .toList());
    }
  }
}
