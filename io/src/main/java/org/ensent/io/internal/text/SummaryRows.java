package org.ensent.io.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.TableBuilder;

/**
 * Finds the rows that sum up the others: a total anywhere, or a block of statistics at either end.
 * A word that heads several rows is a class, and "SD" or "Max" alone may be a state or a name.
 */
final class SummaryRows {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "sum", "summe", "gesamt");
  private static final Set<String> STATISTICS =
      Set.of(
          "mean",
          "average",
          "avg",
          "median",
          "std",
          "stdev",
          "stddev",
          "std dev",
          "st dev",
          "standard deviation",
          "variance",
          "minimum",
          "maximum",
          "mittelwert");
  private static final Set<String> DOUBTFUL =
      Set.of("sd", "se", "sem", "min", "max", "n", "count", "var", "range", "cv");
  private static final Pattern DRESS = Pattern.compile("[.:]");
  private static final int LONGEST = 20;

  private record Candidate(String word, String typed, int row, long line) {}

  private final Map<String, Candidate> candidates = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();
  private final List<Candidate> leftOut = new ArrayList<>();

  /**
   * Looks at a row's first filled cell, and says whether to pass the row over at once.
   *
   * @param amongNumbers whether the cell's column holds numbers, so that it cannot be a label
   */
  boolean passesOver(String cell, boolean amongNumbers, int row, long line) {
    if (cell.length() > LONGEST) {
      return false;
    }
    String word = DRESS.matcher(cell).replaceAll("").toLowerCase(Locale.ROOT);
    if (!TOTALS.contains(word) && !STATISTICS.contains(word) && !DOUBTFUL.contains(word)) {
      return false;
    }
    Candidate candidate = new Candidate(word, cell, row, line);
    if (amongNumbers) {
      leftOut.add(candidate);
    } else if (candidates.putIfAbsent(word, candidate) != null) {
      repeated.add(word);
    }
    return amongNumbers;
  }

  /** Takes the summary rows out of a table that has all its rows, and names them. */
  void removeFrom(TableBuilder table) {
    candidates.keySet().removeAll(repeated);
    Set<Candidate> summaries = new HashSet<>(block(0, 1));
    summaries.addAll(block(table.rows() - 1, -1));
    for (Candidate candidate : candidates.values()) {
      if (summaries.contains(candidate) || TOTALS.contains(candidate.word)) {
        table.removeRow(candidate.row);
        leftOut.add(candidate);
      }
    }
    if (!leftOut.isEmpty()) {
      table.note(
          "Left out the rows that sum up the others: "
              + ColumnNames.listed(
                  leftOut.stream()
                      .map(row -> "'" + row.typed + "' (line " + row.line + ")")
                      .toList())
              + ".");
    }
  }

  private List<Candidate> block(int end, int inwards) {
    Map<Integer, Candidate> byRow = new HashMap<>();
    candidates.values().forEach(candidate -> byRow.put(candidate.row, candidate));
    List<Candidate> block = new ArrayList<>();
    for (int row = end; byRow.containsKey(row); row += inwards) {
      block.add(byRow.get(row));
    }
    boolean certain =
        block.size() > 1 || block.stream().anyMatch(row -> !DOUBTFUL.contains(row.word));
    return certain ? block : List.of();
  }
}
