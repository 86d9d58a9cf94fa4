package org.ensent.io.internal.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name meant. */
public final class Spelling {
  private Spelling() {}

  public static Optional<String> closest(String typed, Collection<String> names) {
    ToDoubleFunction<String> distance =
        name ->
            LevenshteinDistance.getDefaultInstance()
                .apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    return names.stream()
        .filter(name -> name.length() < 200)
        .min(Comparator.comparingDouble(distance))
        .filter(
            name -> distance.applyAsDouble(name) <= Math.max(1, Math.min(3, 0.4 * typed.length())));
  }
}
