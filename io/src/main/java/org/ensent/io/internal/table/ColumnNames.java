package org.ensent.io.internal.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the columns that a user means: by name, in any letter case, or by position from 1. */
public final class ColumnNames {
  private static final Pattern SPACES = Pattern.compile("[\\h_]+");
  private static final int MOST_LISTED = 30;

  private final DataFile file;

  public ColumnNames(DataFile file) {
    this.file = file;
  }

  static boolean mayMean(String reference, String name, int position) {
    return reference.strip().equals(Integer.toString(position + 1))
        || resembles(reference, name)
        || resembles(reference, withPosition(name, position));
  }

  /** A column without a name goes by its position, and one that has a namesake by both. */
  public static List<String> distinct(List<String> stated) {
    Map<String, Long> uses =
        stated.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return IntStream.range(0, stated.size())
        .mapToObj(
            j ->
                stated.get(j).isEmpty()
                    ? Integer.toString(j + 1)
                    : uses.getOrDefault(stated.get(j), 0L) > 1
                        ? withPosition(stated.get(j), j)
                        : stated.get(j))
        .toList();
  }

  private static String withPosition(String name, int position) {
    return name + " (column " + (position + 1) + ")";
  }

  public static boolean mayList(List<String> lists, String name, int position) {
    return lists.stream().anyMatch(list -> mayList(list, name, position));
  }

  private static boolean mayList(String list, String name, int position) {
    List<String> pieces = List.of(list.split(",", -1));
    int length = name.split(",", -1).length;
    return pieces.stream().anyMatch(piece -> mayMean(piece, name, position))
        || (length > 1
            && IntStream.rangeClosed(length, pieces.size())
                .anyMatch(
                    end -> resembles(String.join(",", pieces.subList(end - length, end)), name)));
  }

  // In an ASCII locale, Java hands over each other byte of an argument as a replacement character.
  private static boolean resembles(String reference, String name) {
    return simplified(reference).equals(simplified(name))
        || reference.strip().equals(new String(name.getBytes(UTF_8), US_ASCII));
  }

  private static String simplified(String name) {
    String folded =
        Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return SPACES.matcher(folded).replaceAll(" ");
  }

  public FileColumn find(String reference) {
    String wanted = reference.strip();
    List<FileColumn> all = file.columns();
    List<FileColumn> found = named(wanted);
    if (found.size() > 1) {
      throw InputException.in(
          file,
          "several columns are named '" + wanted + "'",
          "give the position of the one you mean");
    } else if (found.size() == 1) {
      return found.get(0);
    } else if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= all.size()) {
      return all.get(Integer.parseInt(wanted) - 1);
    }
    if (all.get(0).labels().stream().anyMatch(label -> resembles(wanted, label))) {
      throw InputException.in(
          file,
          "'" + wanted + "' is no column, but stands in the first column",
          "if each row is a variable, use %s",
          Flag.TRANSPOSE);
    }
    List<String> names = all.stream().map(FileColumn::name).toList();
    throw InputException.in(
        file,
        "there is no column '"
            + wanted
            + "'."
            + Spelling.closest(wanted, names)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("")
            + " The columns are "
            + listed(names)
            + ".",
        "");
  }

  public List<FileColumn> named(String wanted) {
    List<FileColumn> named = file.columns().stream().filter(FileColumn::isNamed).toList();
    List<FileColumn> exact =
        named.stream()
            .filter(
                column -> column.name().equals(wanted) || column.heading().stated().equals(wanted))
            .toList();
    return exact.isEmpty()
        ? named.stream()
            .filter(
                column ->
                    resembles(wanted, column.name())
                        || resembles(wanted, column.heading().stated()))
            .toList()
        : exact;
  }

  public static String listed(List<String> items) {
    int shown = items.size() > 2 * MOST_LISTED ? MOST_LISTED : items.size();
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }
}
