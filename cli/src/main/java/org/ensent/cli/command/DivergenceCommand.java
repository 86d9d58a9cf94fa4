package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ensent.Divergence;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Counterparts;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Profile;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;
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
  boolean waits() {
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
    // The classes that are left out are compared too.
    ColumnRequest request = kinds.request(columns, List.of(), by);
    return columns.isEmpty() ? request.whole() : request;
  }

  @Override
  void estimate() {
    Divergence plain = configured(measure().withPermutations(permutations));
    Selection first = open(firstFile);
    Divergence divergence =
        plain.withDiscrete(kinds.discrete(first)).withContinuous(kinds.continuous(first));

    DataFile file = readSecond(first.columns(columns));
    boolean grouped = by == null || Selection.has(file, by);
    Selection second = select(file, grouped ? by : null);
    Counterparts counterparts = new Counterparts(first, second);
    List<FileColumn> used =
        columns.isEmpty()
            ? first.continuousAnd(
                Stream.concat(
                        first.columns(kinds.named()).stream(),
                        counterparts.continuousInSecond().stream())
                    .toList())
            : first.columns(columns);
    Map<Optional<String>, List<Result>> ranked = new HashMap<>();
    // Each column has rows of its own, so a gap in one costs the others nothing.
    Stream<FileColumn> classes =
        columns.isEmpty()
            ? first.classesBeside(used).stream().filter(counterparts::hasLike)
            : Stream.empty();
    List<Runnable> steps = new ArrayList<>();
    for (FileColumn column :
        eachColumn ? Stream.concat(used.stream(), classes).toList() : List.<FileColumn>of()) {
      steps.add(
          () ->
              forEachPair(
                  first,
                  second,
                  grouped,
                  List.of(column),
                  (p, q) ->
                      ranked
                          .computeIfAbsent(p.group(), group -> new ArrayList<>())
                          .add(result(divergence, p, q))));
    }
    Profile reference = grouped ? null : second.profile(second.like(used), Optional.empty(), true);
    steps.add(
        () ->
            forEachPair(
                first,
                second,
                grouped,
                used,
                (p, q) -> {
                  Result result = result(divergence, p, q);
                  List<Remark> changes =
                      first
                          .profile(used, p.group(), columns.isEmpty())
                          .changesTo(
                              reference != null
                                  ? reference
                                  : second.profile(
                                      second.like(used), q.group(), columns.isEmpty()));
                  emit(
                      result.withRemarks(
                          Stream.concat(result.remarks().stream(), changes.stream())));
                  if (ranked.containsKey(p.group())) {
                    emit(Block.Shape.RANKING, ranked.get(p.group()));
                  }
                }));
    inTurn(steps, Runnable::run);
  }

  private void forEachPair(
      Selection first,
      Selection second,
      boolean grouped,
      List<FileColumn> used,
      BiConsumer<Dataset, Dataset> action) {
    results.attempt(
        () -> {
          List<Dataset> others = second.rows().datasets(second.like(used));
          if (grouped) {
            match(first.rows().datasets(used), others, action);
          } else {
            forEachDataset(() -> first.rows().datasets(used), p -> action.accept(p, others.get(0)));
          }
        });
  }

  private Result result(Divergence divergence, Dataset p, Dataset q) {
    try {
      return single(
          divergence,
          List.of(p, q),
          List.of(),
          (ready, sample) -> ready.estimate(sample, q.sample()),
          estimate ->
              Results.between(Result.Question.DIVERGENCE, p, q, estimate)
                  .withAny(Field.ALPHA, renyi));
    } catch (InputException e) {
      throw e.after(q.history());
    }
  }
}
