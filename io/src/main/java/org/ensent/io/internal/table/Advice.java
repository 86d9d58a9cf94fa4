package org.ensent.io.internal.table;

import java.io.Serializable;
import java.util.List;

/**
 * What a user can do.
 *
 * @param words with a %s for each option
 * @param value of the first option; empty if it is the user's to choose
 */
public record Advice(String words, List<Flag> options, String value) implements Serializable {
  public static final Advice NONE = of("");

  public static Advice of(String words, Flag... options) {
    return new Advice(words, List.of(options), "");
  }

  public Advice withValue(String given) {
    return new Advice(words, options, given);
  }
}
