package org.ensent.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.io.internal.table.Remark;
import org.ensent.io.internal.table.TableBuilder;

/**
 * Which files of a folder are a table's parts, their order, and the columns that folders named
 * key=value give.
 */
public final class Folder {
  /** What Hive and Spark call the folder of a partition's gaps. */
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  private static final Pattern WRITERS_OWN = Pattern.compile("(^|/)(\\.|_[^=/]*(/|$))");
  private static final Pattern STREAM_LOG = Pattern.compile("_spark_metadata/\\d+(\\.compact)?");
  private static final Pattern LOGGED_FILE =
      Pattern.compile("\"path\"\\s*:\\s*\"(?:[^\"]*/)?([^\"/]*)\"");
  private static final Pattern RUN = Pattern.compile("\\d+|\\D+");

  /** These keep removed rows in the folder, and only their log tells which. */
  private static final Map<String, String> LOGGED =
      Map.of(
          "Delta",
          "(.*/)?_delta_log/.*",
          "Iceberg",
          "(.*/)?metadata/.*\\.metadata\\.json",
          "Hudi",
          "(.*/)?\\.hoodie/.*");

  /** What every part's reader must know of the whole folder. */
  public record Shared(Map<String, FileColumn.Content> keys, List<Remark> remarks)
      implements Serializable {
    /** Gives a part that has been read the columns of its partition, unless it has them. */
    void addTo(TableBuilder table, Part part) {
      remarks.forEach(table::remark);
      Map<String, String> values = partition(part.name());
      values.keySet().removeIf(table::has);
      for (Map.Entry<String, String> value : values.entrySet()) {
        ColumnBuilder column = table.addColumn(value.getKey());
        column.holds(requireNonNull(keys.get(value.getKey())));
        IntStream.rangeClosed(1, table.rows())
            .forEach(row -> column.addText(value.getValue(), row));
      }
    }
  }

  private final List<Part> parts;
  private final Shared shared;

  /** From all the files below it. */
  public Folder(List<? extends Part> files, ReadOptions options) {
    LOGGED.forEach(
        (format, log) -> {
          if (files.stream().anyMatch(file -> file.name().matches(log))) {
            throw new InputException(
                "it is a "
                    + format
                    + " table, whose folder also holds the rows that were removed; export it as"
                    + " plain Parquet, or pass it to Ensent as a frame in Python or Spark");
          }
        });
    Predicate<Part> isCommitted = committed(files);
    List<Part> visible =
        files.stream()
            .filter(isCommitted)
            .filter(
                file ->
                    !WRITERS_OWN.matcher(file.name()).find()
                        && (file.size() > 0 || ending(file).equals("parquet")))
            .sorted(
                Comparator.comparing(
                    file -> file.name().split("/", -1),
                    (a, b) -> Arrays.compare(a, b, Folder::compareNames)))
            .collect(Collectors.toList());
    if (visible.isEmpty()) {
      throw new InputException("it is a folder with no data; name a file, or a folder of parts");
    }
    String usual = usualEnding(visible);
    parts = visible.stream().filter(file -> ending(file).equals(usual)).toList();
    List<String> others =
        visible.stream().filter(file -> !ending(file).equals(usual)).map(Part::name).toList();
    shared =
        new Shared(
            keys(parts, options),
            others.isEmpty()
                ? List.of()
                : List.of(
                    Remark.note(
                        "Passed over "
                            + ColumnNames.listed(others)
                            + " in the folder, as not of its parts' kind.")));
  }

  /**
   * A stream of Spark's leaves the files of failed tasks behind, and only its log tells the others.
   */
  private static Predicate<Part> committed(List<? extends Part> files) {
    Set<String> logged = new HashSet<>();
    List<? extends Part> logs =
        files.stream().filter(file -> STREAM_LOG.matcher(file.name()).matches()).toList();
    for (Part log : logs) {
      try (InputStream in = log.open(0)) {
        LOGGED_FILE
            .matcher(new String(in.readAllBytes(), UTF_8))
            .results()
            .forEach(found -> logged.add(found.group(1)));
      } catch (IOException e) {
        throw InputException.of("open", log.name(), e);
      }
    }
    return file ->
        logs.isEmpty() || logged.contains(file.name().substring(file.name().lastIndexOf('/') + 1));
  }

  public List<Part> parts() {
    return parts;
  }

  public Shared shared() {
    return shared;
  }

  /** Parquet's if there is any, and otherwise that of the most bytes. */
  private static String usualEnding(List<Part> files) {
    Map<String, Long> bytes =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    Folder::ending, TreeMap::new, Collectors.summingLong(Part::size)));
    return bytes.containsKey("parquet")
        ? "parquet"
        : Collections.max(bytes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Of its name; none for a number, as in part.7. */
  private static String ending(Part file) {
    String name = file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
    String ending =
        name.matches("(?s).*\\.[a-z]\\w*") ? name.substring(name.lastIndexOf('.') + 1) : "";
    return ending.equals("pq") || ending.equals("parq") ? "parquet" : ending;
  }

  /** The natural order: part.2 before part.10, and month=2 before month=10. */
  private static int compareNames(String first, String second) {
    ToDoubleFunction<String> value =
        name ->
            name.contains("=")
                ? Notation.POINT.parse(name.substring(name.indexOf('=') + 1))
                : Double.NaN;
    Function<String, String[]> runs =
        name -> RUN.matcher(name).results().map(MatchResult::group).toArray(String[]::new);
    int byValue = Double.compare(value.applyAsDouble(first), value.applyAsDouble(second));
    int byRuns =
        byValue != 0
            ? byValue
            : Arrays.compare(
                runs.apply(first),
                runs.apply(second),
                (a, b) ->
                    Character.isDigit(a.charAt(0)) && Character.isDigit(b.charAt(0))
                        ? new BigInteger(a).compareTo(new BigInteger(b))
                        : a.compareTo(b));
    return byRuns != 0 ? byRuns : first.compareTo(second);
  }

  /** Each key's values decide together what they are, as a column's cells do. */
  private static Map<String, FileColumn.Content> keys(List<Part> parts, ReadOptions options) {
    Map<String, Set<String>> values = new HashMap<>();
    for (Part part : parts) {
      partition(part.name())
          .forEach(
              (key, value) ->
                  values.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value));
    }
    Map<String, FileColumn.Content> keys = new HashMap<>();
    values.forEach(
        (key, cells) -> keys.put(key, TableBuilder.contentOf(List.copyOf(cells), options)));
    return keys;
  }

  private static Map<String, String> partition(String path) {
    Map<String, String> values = new LinkedHashMap<>();
    String[] names = path.split("/", -1);
    Arrays.stream(names, 0, names.length - 1)
        .map(name -> name.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(
            pair -> values.put(pair[0], pair[1].equals(NULL_PARTITION) ? "" : unescaped(pair[1])));
    return values;
  }

  private static String unescaped(String value) {
    return URLDecoder.decode(
        value.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
