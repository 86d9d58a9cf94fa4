package org.ensent.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Remark;

/** What a user should know of how the columns of an estimate were taken. */
final class ColumnRemarks {
  private ColumnRemarks() {}

  /** {@code others} only group or order the rows. */
  static List<Remark> onContent(List<FileColumn> columns, List<FileColumn> others) {
    List<Remark> all = new ArrayList<>();
    for (FileColumn column : Stream.concat(columns.stream(), others.stream()).distinct().toList()) {
      lookalikes(column).map(Remark::note).ifPresent(all::add);
      if (column.spellsNumbers() && columns.contains(column)) {
        all.add(
            Remark.note(
                    "numbers-as-text",
                    "The numbers in '%s' are text and look like codes, so they count as classes."
                        .formatted(column.name()))
                .about(List.of(column.name()))
                .advising("If it is a measurement, name it with %s.", Flag.CONTINUOUS));
      }
      markAmongWords(column.labels())
          .filter(mark -> columns.contains(column))
          .ifPresent(
              mark ->
                  all.add(
                      new Remark(
                          Remark.Severity.NOTE,
                          "note",
                          "In '%s', '%s' counts as a class, but may mark a gap."
                              .formatted(column.name(), mark),
                          Advice.of("If so, name it with %s.", Flag.MISSING).withValue(mark),
                          List.of())));
      if (column.content() == FileColumn.Content.DATES) {
        all.add(Remark.note("Read '" + column.name() + "' in days."));
      }
    }
    return all;
  }

  /** A label of mere signs, where most have letters or digits. */
  private static Optional<String> markAmongWords(List<String> labels) {
    List<String> marks =
        labels.stream()
            .filter(
                label ->
                    !label.isBlank() && label.codePoints().noneMatch(Character::isLetterOrDigit))
            .toList();
    return marks.stream().findFirst().filter(mark -> 2 * marks.size() < labels.size());
  }

  static Optional<Remark> onKeptGaps(List<FileColumn> columns, boolean areValues) {
    List<String> patchy =
        columns.stream()
            .filter(column -> !column.isComplete())
            .map(column -> "'" + column.name() + "'")
            .distinct()
            .toList();
    String effect = areValues ? " count as a value." : " cost the rows whose lags need them.";
    return patchy.isEmpty()
        ? Optional.empty()
        : Optional.of(Remark.note("The gaps in " + String.join(", ", patchy) + effect));
  }

  /** Names two labels that may be meant as one: they differ in case, width, a stop or zeros. */
  private static Optional<String> lookalikes(FileColumn column) {
    Map<String, String> bySpelling = new HashMap<>();
    for (String label : column.labels()) {
      String other =
          bySpelling.putIfAbsent(
              Normalizer.normalize(label.strip(), Normalizer.Form.NFKC)
                  .toLowerCase(Locale.ROOT)
                  .replaceFirst("\\.0*$", ""),
              label);
      if (other != null) {
        return Optional.of(
            "In '%s', '%s' and '%s' count as different classes; spell them alike if they are one."
                .formatted(column.name(), other, label));
      }
    }
    return Optional.empty();
  }
}
