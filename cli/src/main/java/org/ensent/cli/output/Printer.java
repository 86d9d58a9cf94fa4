package org.ensent.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;

/** Prints results to standard output as they come, and remarks to standard error. */
public final class Printer {
  private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t\\r\\n]\\s*\"*)([=+@-])");

  private final Streams streams;
  private final Format format;
  private final Set<List<Object>> notesTold = new HashSet<>();
  private boolean headerPrinted;

  public Printer(Streams streams, Format format) {
    this.streams = streams;
    this.format = format;
  }

  public void print(Answer answer) {
    List<Result> verdicts =
        answer.blocks().stream()
            .filter(block -> block.shape() == Block.Shape.SINGLE)
            .map(block -> block.results().get(0))
            .filter(result -> result.question() == Result.Question.DRIFT)
            .toList();
    if (format == Format.TEXT && verdicts.size() > 1) {
      streams.print("Drift of each batch");
      printAligned(
          new Listing("batch", result -> result.text(Field.GROUP), verdicts, Block.Shape.SINGLE)
              .cells());
    }
    for (Block block : answer.blocks()) {
      if (format == Format.DOT) {
        streams.out().print(Drawing.dot(block));
        streams.out().flush();
      }
      if (block.results().isEmpty()) {
        sayNothingFound(block);
        continue;
      }
      Result first = block.results().get(0);
      boolean isSingle = block.shape() == Block.Shape.SINGLE;
      if (format == Format.JSON || format == Format.CSV) {

        for (Result result : block.results()) {
          Map<Field, @Nullable Object> own = Voice.COMMAND.fields(result);
          Map<String, @Nullable Object> fields = new LinkedHashMap<>(2 * own.size());
          for (Field field : own.keySet()) {
            fields.put(
                field.key(),
                field == Field.DESIGN
                    ? result.design().fields()
                    : field.type == Field.Type.NUMBERS && result.has(field)
                        ? withOpenEnds(result.numbers(field))
                        : own.get(field));
          }
          write(fields);
        }
        streams.out().flush();
      } else if (isSingle) {
        streams.print(Titles.IN_FULL.of(block) + ": " + Words.headline(first));
        Words.details(first, Titles.IN_FULL).forEach(line -> streams.print("  " + line));
      } else if (format == Format.TEXT) {
        printTable(block);
      }
      // A long matrix comes in parts, and each of its lines has its own warnings.
      tell(
          first.text(Field.FILE),
          (isSingle ? first.remarks() : Listing.of(block).remarks())
              .stream()
                  .filter(
                      remark ->
                          block.shape() != Block.Shape.MATRIX
                              || Voice.kindForScripts(remark).equals("note")
                              || notesTold.add(
                                  List.of(
                                      first.text(Field.FILE),
                                      first.text(Field.GROUP),
                                      remark.kind(),
                                      remark.columns())))
                  .toList());
    }
    tell("", answer.remarks());
  }

  private static List<@Nullable Double> withOpenEnds(double[] numbers) {
    List<@Nullable Double> shown = new ArrayList<>();
    Arrays.stream(numbers).forEach(number -> shown.add(Double.isFinite(number) ? number : null));
    return shown;
  }

  private void sayNothingFound(Block block) {
    if (format == Format.TEXT) {
      streams.print(Titles.IN_FULL.of(block) + ".");
    } else {
      streams.tell("note: " + Titles.IN_FULL.of(block) + ".");
    }
  }

  private void printTable(Block block) {
    streams.print(Titles.IN_FULL.of(block));
    if (block.isMatrix() && block.omitted() == 0) {
      List<String> names = block.columns();
      Map<List<String>, Result> cells = block.cells();
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          Stream.concat(
                  Stream.of(block.shape() == Block.Shape.DIRECTED ? "from \\ to" : ""),
                  names.stream())
              .toList());
      for (String name : names) {
        List<String> row = new ArrayList<>(List.of(name));
        for (String other : names) {
          Result cell = cells.get(List.of(name, other));
          row.add(cell == null ? "-" : Words.fixed(cell.value(), 3));
        }
        rows.add(row);
      }
      printAligned(rows);
      streams.print("");
    }
    printAligned(Listing.of(block).cells());
    if (block.omitted() > 0) {
      streams.print(
          "  and " + block.omitted() + " weaker ones; --top N shows more, and --format csv all");
    }
    streams.print("  " + Listing.of(block).designs());
  }

  private void printAligned(List<List<String>> cells) {
    List<List<String>> rows =
        cells.stream().map(row -> row.stream().map(Streams::printable).toList()).toList();
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < widths.length; j++) {
        String padding = " ".repeat(widths[j] - row.get(j).length());
        line.append("  ").append(j == 0 ? row.get(j) + padding : padding + row.get(j));
      }
      streams.print(line.toString().stripTrailing());
    }
  }

  /** A note is told once for each file, however many groups it has. */
  private void tell(String file, List<Remark> remarks) {
    for (Remark remark : remarks) {
      if (!remark.isNote() || notesTold.add(List.of(file, remark))) {
        String severity = remark.severity().name().toLowerCase(Locale.ROOT);
        streams.tell(severity + ": " + Voice.COMMAND.say(remark));
      }
    }
  }

  /** Prints one JSON object, or one CSV row. */
  public void print(Map<String, @Nullable Object> fields) {
    write(fields);
    streams.out().flush();
  }

  private void write(Map<String, @Nullable Object> fields) {
    if (format == Format.JSON) {
      streams.out().print(JsonText.line(fields) + System.lineSeparator());
    } else {
      Map<String, String> cells = new LinkedHashMap<>();
      fields.forEach(
          (name, value) -> {
            if (name.equals("interval") && value instanceof List<?> ends) {
              cells.put("lower", cell(ends.get(0)));
              cells.put("upper", cell(ends.get(1)));
            } else if (value instanceof Map<?, ?> parts) {
              parts.forEach((part, own) -> cells.put(name + "." + part, cell(own)));
            } else {
              cells.put(name, cell(value));
            }
          });
      if (!headerPrinted) {
        streams.out().print(csvLine(List.copyOf(cells.keySet())));
        headerPrinted = true;
      }
      streams.out().print(csvLine(List.copyOf(cells.values())));
    }
  }

  static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return JsonText.number(number.doubleValue());
    } else if (value instanceof List<?> items
        && items.stream().anyMatch(Number.class::isInstance)) {
      return cell(items.stream().map(Printer::cell).collect(Collectors.joining(" ")));
    } else if (value instanceof List<?> items) {
      return items.stream().map(Printer::cell).collect(Collectors.joining(" | "));
    }
    return value == null ? "" : inert(value.toString());
  }

  /** A spreadsheet runs a cell that starts as a formula does, unless an apostrophe goes first. */
  static String inert(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@".indexOf(start.charAt(0)) >= 0
            && !text.matches("-\\d+(\\.\\d+)?");
    // Some spreadsheets split at semicolons and tabs, which would start a new cell inside this one.
    return (formula ? "'" : "") + INNER_FORMULA.matcher(text).replaceAll("$1'$2");
  }

  static String csvLine(List<String> cells) {
    StringWriter line = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(line)) {
      writer.writeRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }
}
