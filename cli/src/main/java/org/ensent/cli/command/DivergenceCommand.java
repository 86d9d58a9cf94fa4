package org.ensent.cli.command;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ensent.Divergence;
import org.ensent.Estimate;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.PairTable;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Results;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.JsonText;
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

  private record Named(String name, Divergence estimator) {}

  DivergenceCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean tests() {
    return permutations > 0;
  }

  private Named measure() {
    if (renyi != null) {
      if (kind != null) {
        throw new InputException("give --kind or --renyi, not both");
      }
      return new Named(
          "Renyi divergence (alpha = " + JsonText.number(renyi) + ")", Divergence.renyi(renyi));
    }
    return switch (kind == null ? "kl" : kind.toLowerCase(Locale.ROOT)) {
      case "kl" -> new Named("Kullback-Leibler divergence", Divergence.kullbackLeibler());
      case "jensen-shannon" -> new Named("Jensen-Shannon divergence", Divergence.jensenShannon());
      case "squared-hellinger" ->
          new Named("Squared Hellinger distance", Divergence.squaredHellinger());
      case "henze-penrose" -> new Named("Henze-Penrose divergence", Divergence.henzePenrose());
      default ->
          throw new InputException(
              "--kind takes kl, jensen-shannon, squared-hellinger or henze-penrose, not '"
                  + kind
                  + "'");
    };
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(columns, List.of(), by);
  }

  @Override
  void estimate() {
    Named measure = measure();
    Divergence plain =
        estimatorOptions.apply(measure.estimator.withPermutations(permutations), streams);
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
            compare(measure.name, divergence, used, p, q);
          } catch (InputException e) {
            throw new InputException(e.getMessage() + q.history());
          }
        };
    if (grouped) {
      match(first.datasets(used), others, action);
    } else {
      forEachDataset(() -> first.datasets(used), p -> action.accept(p, others.get(0)));
    }
  }

  private void compare(
      String name, Divergence divergence, List<FileColumn> used, Dataset p, Dataset q) {
    Function<Estimate, Result> result =
        estimate ->
            renyi == null
                ? Results.between(name, p, q, estimate)
                : Results.between(name, p, q, estimate).with("alpha", renyi);
    emit(
        single(
            divergence,
            List.of(p, q),
            List.of(),
            (ready, sample) -> ready.estimate(sample, q.sample()),
            result));
    if (eachColumn) {
      List<PairTable.Pair> each =
          run(divergence, p, (ready, sample) -> ready.eachColumn(sample, q.sample())).stream()
              .map(
                  own ->
                      new PairTable.Pair(
                          used.get(own.x()), used.get(own.x()), result.apply(own.estimate())))
              .toList();
      emitTable(
          PairTable.of(name + " of each column in " + p.label(), PairTable.Shape.RANKING, each));
    }
  }
}
