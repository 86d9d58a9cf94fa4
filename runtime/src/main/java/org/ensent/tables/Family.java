package org.ensent.tables;

import org.ensent.internal.format.TableKey;
import org.jspecify.annotations.Nullable;

/** The name of a list of nodes and of the bias terms that their weights cancel. */
public final class Family {
  /** The paper's kernel ensemble: nodes l = 0.3 + 2.7 j/L, and the terms i = 1..d−1. */
  public static final Family PAPER = new Family("paper");

  /** The paper's nodes with the terms i = 2 and 3. */
  public static final Family KERNEL = new Family("kernel");

  /** Neighbour ranks k = 1..L with the terms i = 2 and 3. */
  public static final Family KNN = new Family("knn");

  private final String name;

  private Family(String name) {
    this.name = name;
  }

  /**
   * Returns the family of that name, built in or defined by a grid specification.
   *
   * @param name its name
   * @return the family
   * @throws IllegalArgumentException unless the name is lower-case letters, digits and hyphens
   */
  public static Family named(String name) {
    return new Family(TableKey.requireFamilyName(name));
  }

  /** {@return the name, as tables and commands spell it} */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Family family && name.equals(family.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
