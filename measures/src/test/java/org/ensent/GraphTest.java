package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Vectors;
import org.junit.jupiter.api.Test;

/** The direct links of tables whose graph is known. */
class GraphTest {
  private static final MutualInformation MI =
      MutualInformation.shannon().withMethod(Method.KNN).withConfidence(0.999);
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");

  /**
   * a and b meet in c, which d follows in a bend; e and f are a pair of their own, and f has gaps.
   */
  private static Sample table() {
    double[][] rows = Samples.gaussian(1500, 6, 1);
    for (double[] row : rows) {
      row[2] += row[0] - row[1];
      row[3] += Math.abs(row[2]);
      row[5] = row[5] > 1.3 ? Double.NaN : row[5] + row[4];
    }
    return Sample.ofColumnsWithGaps(NAMES, Matrices.transposed(rows));
  }

  private static List<String> links(Sample table, Graph.Knowledge knowledge) {
    return MI.graph(table, knowledge).links().stream()
        .map(
            link ->
                (link.isDirected()
                        ? link.from() + ">" + link.to()
                        : Stream.of(link.from(), link.to())
                            .sorted()
                            .collect(Collectors.joining("-")))
                    + " "
                    + link.sign())
        .toList();
  }

  @Test
  void onlyDirectLinksAreFoundAndOnlyCompelledOnesPoint() {
    assertThat(links(table(), Graph.Knowledge.NONE))
        .containsExactlyInAnyOrder("a>c 1", "b>c -1", "c>d 0", "e-f 1");
  }

  @Test
  void aLinkCarriesItsConditionalInformation() {
    Estimate found =
        MI.graph(table(), Graph.Knowledge.NONE).links().stream()
            .filter(link -> link.from().equals("a"))
            .findFirst()
            .orElseThrow()
            .estimate();
    assertThat(found.columns()).containsExactly("a", "c", "b");
    assertThat(found.value()).isCloseTo(Math.log(2) / 2, within(0.09));
  }

  @Test
  void theOrderOfTheColumnsAndTheirUnitsDecideNothing() {
    Sample table = table();
    List<Integer> order = List.of(5, 3, 1, 4, 2, 0);
    Sample other =
        Sample.ofColumnsWithGaps(
            order.stream().map(NAMES::get).toList(),
            order.stream()
                .map(j -> Arrays.stream(table.values(j)).map(Math::exp).toArray())
                .toArray(double[][]::new));
    assertThat(links(other, Graph.Knowledge.NONE)).isEqualTo(links(table, Graph.Knowledge.NONE));
  }

  @Test
  void knowledgeIsFollowedAndContradictionsAreNamed() {
    List<List<String>> tiers = List.of(List.of("f"), List.of("e"));
    assertThat(
            links(
                table(),
                new Graph.Knowledge(
                    tiers,
                    List.of(List.of("c", "d"), List.of("d", "c")),
                    List.of(List.of("a", "b")))))
        .contains("f>e 1")
        .anyMatch(link -> link.startsWith("a>b"))
        .noneMatch(link -> link.matches("(c.d|d.c).*"));
    assertThatThrownBy(
            () -> links(table(), new Graph.Knowledge(tiers, List.of(), List.of(List.of("e", "f")))))
        .hasMessageContaining("from 'e' to 'f'");
    assertThatThrownBy(
            () ->
                links(
                    table(),
                    new Graph.Knowledge(
                        List.of(), List.of(), List.of(List.of("a", "b"), List.of("b", "a")))))
        .hasMessageContaining("circle");
    assertThatThrownBy(
            () -> links(table(), new Graph.Knowledge(List.of(List.of("z")), List.of(), List.of())))
        .hasMessageContaining("'z'");
  }

  @Test
  void unrelatedHeavyTailsAndWalksHaveNoLink() {
    double[][] rows = Samples.gaussian(500, 12, 2);
    assertThat(links(Sample.ofRows(Samples.map(rows, x -> 1 / x)), Graph.Knowledge.NONE)).isEmpty();
    IntStream.range(1, rows.length)
        .forEach(row -> Vectors.addMultiple(rows[row], 0.95, rows[row - 1]));
    assertThat(links(Sample.ofRows(rows), Graph.Knowledge.NONE)).isEmpty();
  }

  @Test
  void aSelectionNamesAnInteractionAndARepeat() {
    double[][] rows =
        Samples.of(
            1000,
            3,
            r -> {
              int a = r.nextInt(2);
              int b = r.nextInt(2);
              return new double[] {a, b, r.nextInt(10) == 0 ? 1 - a : a, a ^ b};
            });
    Sample table = Sample.ofColumns(List.of("a", "b", "c", "y"), Matrices.transposed(rows));
    Estimate pick =
        MutualInformation.shannon()
            .select(table.columns("a", "b", "c"), table.columns("y"))
            .stream()
            .filter(step -> step.x() == 0)
            .findFirst()
            .orElseThrow()
            .estimate();
    assertThat(Samples.warning(pick, Warning.Kind.INTERACTION).columns()).containsExactly("b");
    assertThat(Samples.warning(pick, Warning.Kind.REDUNDANT).columns()).containsExactly("c");
  }
}
