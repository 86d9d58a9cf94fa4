package org.ensent;

import java.util.List;
import java.util.stream.Stream;

/**
 * The direct links among the columns of a table. Immutable.
 *
 * @param links the strongest first
 * @param design how the rows were taken
 */
public record Graph(List<Link> links, Design design) {
  /**
   * Two columns that depend on each other, whichever others are known.
   *
   * @param from one column's name
   * @param to the other's
   * @param isDirected whether the data or the knowledge fix that the link points this way
   * @param sign 1 or −1 where the one rises or falls with the other, and 0 where it does neither
   * @param estimate their information given the other parents of {@code to}, with a p-value that
   *     allows for all pairs
   */
  public record Link(String from, String to, boolean isDirected, int sign, Estimate estimate) {}

  /**
   * What is known of the links beforehand, by the columns' names.
   *
   * @param tiers groups of columns; no link points into an earlier group
   * @param forbidden links that cannot be there, each as the names from and to
   * @param required links that must be there, likewise
   */
  public record Knowledge(
      List<List<String>> tiers, List<List<String>> forbidden, List<List<String>> required) {
    /** No knowledge. */
    public static final Knowledge NONE = new Knowledge(List.of(), List.of(), List.of());

    /**
     * Checks the links.
     *
     * @param tiers groups of columns
     * @param forbidden pairs of names
     * @param required pairs of names
     */
    public Knowledge {
      if (Stream.concat(forbidden.stream(), required.stream()).anyMatch(link -> link.size() != 2)) {
        throw new IllegalArgumentException("a link is two names: from, and to");
      }
    }
  }
}
