package org.ensent.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.work.Refusal;

/** What a user knows of the links, by the columns' positions. */
public final class Constraints {
  private final int[] tiers;
  private final Set<List<Integer>> forbidden;
  private final Set<List<Integer>> required;
  private final List<Integer> order = new ArrayList<>();

  /** Each link is two names, from and to. It refuses an unknown name and a contradiction. */
  public Constraints(
      List<String> names,
      List<List<String>> inTiers,
      List<List<String>> forbid,
      List<List<String>> require) {
    tiers = new int[names.size()];
    for (int tier = 0; tier < inTiers.size(); tier++) {
      for (int column : positions(names, inTiers.get(tier))) {
        if (tiers[column] > 0) {
          throw new Refusal(
              "column '" + names.get(column) + "' stands twice in the tiers; name it once");
        }
        tiers[column] = tier + 1;
      }
    }
    forbidden = forbid.stream().map(link -> positions(names, link)).collect(Collectors.toSet());
    required = require.stream().map(link -> positions(names, link)).collect(Collectors.toSet());
    for (List<String> link : require) {
      if (!allows(names.indexOf(link.get(0)), names.indexOf(link.get(1)))) {
        throw new Refusal(
            "the link from '%s' to '%s' is required, but it is forbidden, points into an earlier tier or has one column at both ends; leave out one of the two"
                .formatted(link.get(0), link.get(1)));
      }
    }
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, tiers.length)
                .boxed()
                .sorted(Comparator.comparingInt(j -> tiers[j]))
                .toList());
    while (!left.isEmpty()) {
      Integer next =
          left.stream()
              .filter(
                  to ->
                      required.stream()
                          .noneMatch(link -> link.get(1).equals(to) && left.contains(link.get(0))))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "the required links into "
                              + left.stream().map(names::get).toList()
                              + " form a circle; leave one out"));
      left.remove(next);
      order.add(next);
    }
  }

  private static List<Integer> positions(List<String> names, List<String> some) {
    return some.stream()
        .map(
            name -> {
              if (!names.contains(name)) {
                throw new Refusal(
                    "'" + name + "' is none of the graph's columns; correct the name");
              }
              return names.indexOf(name);
            })
        .toList();
  }

  boolean allows(int from, int to) {
    return from != to
        && (tiers[to] == 0 || tiers[from] <= tiers[to])
        && !forbidden.contains(List.of(from, to));
  }

  boolean requires(int from, int to) {
    return required.contains(List.of(from, to));
  }

  /** An order in which every required link points forwards. */
  List<Integer> order() {
    return order;
  }
}
