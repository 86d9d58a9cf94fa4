package org.ensent.internal.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The directions that all graphs with the same independences share, given what the user knows:
 * those of colliders, and those that follow by Meek's rules.
 */
final class Directions {
  private final List<Set<Integer>> parents;
  private final Set<List<Integer>> fixed = new HashSet<>();

  Directions(List<Set<Integer>> parents, Constraints known) {
    this.parents = parents;
    for (int before = -1; before < fixed.size(); ) {
      before = fixed.size();
      for (int to = 0; to < parents.size(); to++) {
        for (int from : parents.get(to)) {
          if (known.requires(from, to) || !known.allows(to, from) || isCompelled(from, to)) {
            fixed.add(List.of(from, to));
          }
        }
      }
    }
  }

  boolean isFixed(int from, int to) {
    return fixed.contains(List.of(from, to));
  }

  private boolean areLinked(int a, int b) {
    return parents.get(a).contains(b) || parents.get(b).contains(a);
  }

  /** Turning the link round would undo a collider, make one, or close a circle. */
  private boolean isCompelled(int from, int to) {
    List<Integer> others = parents.get(to).stream().filter(other -> other != from).toList();
    return others.stream().anyMatch(other -> !areLinked(other, from))
        || parents.get(from).stream()
            .anyMatch(earlier -> isFixed(earlier, from) && !areLinked(earlier, to))
        || others.stream().anyMatch(other -> isFixed(from, other) && isFixed(other, to))
        || others.stream().anyMatch(a -> others.stream().anyMatch(b -> a < b && !areLinked(a, b)));
  }
}
