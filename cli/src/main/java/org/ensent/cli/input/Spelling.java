package org.ensent.cli.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Suggests what a misspelt name meant. */
public final class Spelling {
  private Spelling() {}

  public static Optional<String> closest(String typed, Collection<String> names) {
    ToDoubleFunction<String> distance =
        name -> edits(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    return names.stream()
        .filter(name -> name.length() < 200)
        .min(Comparator.comparingDouble(distance))
        .filter(
            name -> distance.applyAsDouble(name) <= Math.max(1, Math.min(3, 0.4 * typed.length())));
  }

  // Levenshtein's distance.
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
